(** Numbers, lists and loops for the extracted program.

    The standard library's functions are not used at run time: many of them recurse on the length of a list, and they
    are under another licence. Each function here is tied to its standard counterpart by a lemma. *)
From Coq Require Export List NArith Lia Bool Setoid.
From Coq Require Export Classical_Prop.
Export ListNotations.
From Regcert Require Export Spec.
#[global] Open Scope N_scope.

(** * Failure *)

Notation "'let?' x := e 'in' rest" := (match e with Some x => rest | None => None end)
  (at level 200, x pattern, e at level 200, rest at level 200, only parsing).
Notation "'require' b 'in' rest" := (if b then rest else None) (at level 200, only parsing).

(** Takes apart a hypothesis that some computation succeeded. *)
Ltac succeeded H :=
  repeat match type of H with
  | Some _ = Some _ => injection H as H
  | None = Some _ => discriminate H
  | false = true => discriminate H
  | match ?e with _ => _ end = _ => destruct e eqn:?; try discriminate H
  end.

(** * Numbers *)

Fixpoint same_bits (p q : positive) : bool :=
  match p with
  | xI p => match q with xI q => same_bits p q | _ => false end
  | xO p => match q with xO q => same_bits p q | _ => false end
  | xH => match q with xH => true | _ => false end
  end.

Lemma same_bits_spec p : forall q, reflect (p = q) (same_bits p q).
Proof.
  induction p as [p IH|p IH|]; intros [q|q|]; simpl; try destruct (IH q); constructor; congruence.
Qed.

Definition same (m n : N) : bool :=
  match m, n with N0, N0 => true | Npos p, Npos q => same_bits p q | _, _ => false end.

Lemma same_spec m n : reflect (m = n) (same m n).
Proof. destruct m as [|p], n as [|q]; simpl; try destruct (same_bits_spec p q); constructor; congruence. Qed.

Lemma same_true m n : same m n = true <-> m = n.
Proof. symmetry. apply reflect_iff, same_spec. Qed.

(** [tie] is the answer that the lower bits gave. *)
Fixpoint lower_bits (tie : bool) (p q : positive) : bool :=
  match q with
  | xH => match p with xH => tie | _ => false end
  | xO q => match p with xH => true | xO p => lower_bits tie p q | xI p => lower_bits false p q end
  | xI q => match p with xH => true | xO p => lower_bits true p q | xI p => lower_bits tie p q end
  end.

Lemma lower_bits_true q : forall tie p, lower_bits tie p q = true <-> (if tie then p <= q else p < q)%positive.
Proof. induction q as [q IH|q IH|]; intros [] [p|p|]; simpl; rewrite ?IH; lia. Qed.

Definition less (m n : N) : bool :=
  match n, m with N0, _ => false | _, N0 => true | Npos q, Npos p => lower_bits false p q end.

Lemma less_true m n : less m n = true <-> m < n.
Proof. destruct m, n; simpl less; rewrite ?lower_bits_true; lia. Qed.

Lemma less_spec m n : reflect (m < n) (less m n).
Proof. apply iff_reflect. symmetry. apply less_true. Qed.

Fixpoint carry (p : positive) : positive :=
  match p with xH => 2 | xO p => xI p | xI p => xO (carry p) end.

Definition next (n : N) : N := Npos match n with N0 => 1 | Npos p => carry p end.

Lemma next_eq n : next n = n + 1.
Proof. destruct n as [|p]; [easy|]. unfold next. induction p; cbn [carry]; lia. Qed.

Fixpoint borrow (p : positive) : N :=
  match p with
  | xH => 0
  | xI p => Npos (xO p)
  | xO p => Npos match borrow p with N0 => 1 | Npos q => xI q end
  end.

Definition previous (n : N) : N := match n with N0 => 0 | Npos p => borrow p end.

Lemma previous_eq n : previous n = n - 1.
Proof. destruct n as [|p]; [easy|]. unfold previous. induction p; cbn [borrow]; try destruct (borrow p); lia. Qed.

(** * Lists *)

Section Lists.
Context {A B : Type}.

Fixpoint fold (f : B -> A -> B) (l : list A) (b : B) : B :=
  match l with [] => b | x :: rest => fold f rest (f b x) end.

Fixpoint try_fold (f : B -> A -> option B) (l : list A) (b : B) : option B :=
  match l with [] => Some b | x :: rest => let? b := f b x in try_fold f rest b end.

(** The invariant [I] speaks of the items that are done. *)
Lemma try_fold_invariant (I : list A -> B -> Prop) f l b result :
  try_fold f l b = Some result -> I [] b ->
  (forall done x b b', In x l -> I done b -> f b x = Some b' -> I (done ++ [x]) b') ->
  I l result.
Proof.
  enough (H : forall b done, try_fold f l b = Some result -> I done b ->
    (forall done x b b', In x l -> I done b -> f b x = Some b' -> I (done ++ [x]) b') ->
      I (done ++ l) result) by apply H.
  clear b.
  induction l as [|x l IH]; simpl; intros b done E start step; succeeded E.
  - subst. now rewrite app_nil_r.
  - change (x :: l) with ([x] ++ l). rewrite app_assoc. eapply IH; eauto.
Qed.

Lemma fold_invariant (I : list A -> B -> Prop) f l b :
  I [] b -> (forall done x b, In x l -> I done b -> I (done ++ [x]) (f b x)) -> I l (fold f l b).
Proof.
  intros start step. apply (try_fold_invariant I (fun b x => Some (f b x)) l b); auto.
  - clear. revert b. induction l; simpl; auto.
  - intros ? ? ? ? ? ? [= <-]. auto.
Qed.

Fixpoint onto (l acc : list A) : list A :=
  match l with [] => acc | x :: rest => onto rest (x :: acc) end.

Lemma onto_eq l : forall acc, onto l acc = rev l ++ acc.
Proof. induction l; simpl; intros; rewrite ?IHl, <- ?app_assoc; auto. Qed.

Lemma in_onto x l acc : In x (onto l acc) <-> In x l \/ In x acc.
Proof. now rewrite onto_eq, in_app_iff, <- in_rev. Qed.

Definition reverse (l : list A) : list A := onto l [].

Lemma reverse_eq l : reverse l = rev l.
Proof. unfold reverse. now rewrite onto_eq, app_nil_r. Qed.

Fixpoint map_onto (f : A -> B) (l : list A) (acc : list B) : list B :=
  match l with [] => acc | x :: rest => map_onto f rest (f x :: acc) end.

Lemma map_onto_eq f l : forall acc, map_onto f l acc = rev (map f l) ++ acc.
Proof. induction l; simpl; intros; rewrite ?IHl, <- ?app_assoc; auto. Qed.

Lemma in_map_onto f y l acc : In y (map_onto f l acc) <-> (exists x, f x = y /\ In x l) \/ In y acc.
Proof. now rewrite map_onto_eq, in_app_iff, <- in_rev, in_map_iff. Qed.

Fixpoint every (f : A -> bool) (l : list A) : bool :=
  match l with [] => true | x :: rest => if f x then every f rest else false end.

Lemma every_true f l : every f l = true <-> forall x, In x l -> f x = true.
Proof. rewrite <- forallb_forall. induction l; simpl; [|destruct (f a)]; easy. Qed.

Fixpoint some (f : A -> bool) (l : list A) : bool :=
  match l with [] => false | x :: rest => if f x then true else some f rest end.

Lemma some_true f l : some f l = true <-> exists x, In x l /\ f x = true.
Proof. rewrite <- existsb_exists. induction l; simpl; [|destruct (f a)]; easy. Qed.

Lemma in_snoc (x y : A) l : In x (l ++ [y]) <-> In x l \/ x = y.
Proof. rewrite in_app_iff. simpl. intuition. Qed.

Lemma exists_snoc (P : A -> Prop) l y : (exists x, In x (l ++ [y]) /\ P x) <-> (exists x, In x l /\ P x) \/ P y.
Proof. setoid_rewrite in_snoc. firstorder (subst; auto). Qed.

Lemma exists_cons (P : A -> Prop) y l : (exists x, In x (y :: l) /\ P x) <-> P y \/ exists x, In x l /\ P x.
Proof. simpl. firstorder (subst; auto). Qed.

Lemma forall_cons (P : A -> Prop) y l : (forall x, In x (y :: l) -> P x) <-> P y /\ forall x, In x l -> P x.
Proof. simpl. firstorder (subst; auto). Qed.

Lemma Forall2_left (R : A -> B -> Prop) l k x : Forall2 R l k -> In x l -> exists y, In y k /\ R x y.
Proof. induction 1; simpl; [easy|]. intros [<-|(z & ? & ?)%IHForall2]; eauto. Qed.

Lemma Forall2_right (R : A -> B -> Prop) l k y : Forall2 R l k -> In y k -> exists x, In x l /\ R x y.
Proof. induction 1; simpl; [easy|]. intros [<-|(z & ? & ?)%IHForall2]; eauto. Qed.

Lemma Forall2_weaken (R S : A -> B -> Prop) l k :
  Forall2 R l k -> (forall x y, In x l -> R x y -> S x y) -> Forall2 S l k.
Proof. induction 1; simpl; constructor; auto. Qed.

Lemma Forall2_entry (R : A -> B -> Prop) l k n y :
  Forall2 R l k -> entry_at k n = Some y -> exists x, entry_at l n = Some x /\ R x y.
Proof.
  unfold entry_at. intros H. generalize (N.to_nat n).
  induction H; intros [|i]; simpl; try easy; auto. intros [= <-]. eauto.
Qed.
End Lists.

(** The items that [f] accepts, in reverse. *)
Definition keep {A} (f : A -> bool) (l : list A) : list A := fold (fun acc x => if f x then x :: acc else acc) l [].

Lemma in_keep {A} f (l : list A) x : In x (keep f l) <-> In x l /\ f x = true.
Proof.
  unfold keep. apply fold_invariant; [simpl; tauto|]. intros done y acc _ IH.
  rewrite in_snoc. destruct (f y) eqn:E; simpl; intuition congruence.
Qed.

Definition try_map {A B} (f : A -> option B) (l : list A) : option (list B) :=
  let? result := try_fold (fun acc x => let? y := f x in Some (y :: acc)) l [] in Some (reverse result).

Lemma try_map_spec {A B} (f : A -> option B) l k : try_map f l = Some k -> Forall2 (fun x y => f x = Some y) l k.
Proof.
  unfold try_map. destruct try_fold as [acc|] eqn:E; [intros [= <-]|easy]. rewrite reverse_eq.
  apply (try_fold_invariant (fun l acc => Forall2 _ l (rev acc)) _ _ _ _ E); [constructor|].
  intros ? ? ? ? _ IH H. succeeded H. subst. apply Forall2_app; auto.
Qed.

Fixpoint same_numbers (l k : list N) : bool :=
  match l, k with
  | [], [] => true
  | x :: l, y :: k => if same x y then same_numbers l k else false
  | _, _ => false
  end.

Lemma same_numbers_eq l : forall k, same_numbers l k = true -> l = k.
Proof. induction l as [|x l IH]; intros [|y k]; simpl; try easy. destruct (same_spec x y); [|easy]. intros ->%IH.
  congruence. Qed.

Fixpoint item {A} (l : list A) (n : N) : option A :=
  match l with [] => None | x :: rest => match n with N0 => Some x | _ => item rest (previous n) end end.

Lemma item_eq {A} (l : list A) : forall n, item l n = entry_at l n.
Proof.
  unfold entry_at. induction l as [|x l IH]; intros n; [now destruct (N.to_nat n)|]. destruct n as [|p]; [easy|].
  cbn [item]. rewrite IH, previous_eq. now replace (N.to_nat (N.pos p)) with (S (N.to_nat (N.pos p - 1))) by lia.
Qed.

Lemma entry_at_snoc {A} (l : list A) x n :
  entry_at (l ++ [x]) n = if same n (N.of_nat (length l)) then Some x else entry_at l n.
Proof.
  unfold entry_at. destruct (same_spec n (N.of_nat (length l))) as [->|different].
  - now rewrite Nat2N.id, nth_error_app2, PeanoNat.Nat.sub_diag.
  - destruct (less_spec n (N.of_nat (length l))); [apply nth_error_app1; lia|].
    rewrite !(proj2 (nth_error_None _ _)); rewrite ?app_length; simpl; auto; lia.
Qed.

(** * Counting

    A loop that is not structural takes [fuel], and fails when that runs out. The theorems hold for any fuel. *)

Fixpoint count_up {B} (fuel : nat) (f : B -> N -> option B) (i n : N) (b : B) : option B :=
  match fuel with
  | O => None
  | S fuel => if same i n then Some b else let? b := f b i in count_up fuel f (next i) n b
  end.

Lemma count_up_invariant {B} (I : N -> B -> Prop) f n result fuel : forall i b,
  count_up fuel f i n b = Some result -> I i b ->
  (forall i b b', I i b -> f b i = Some b' -> I (i + 1) b') -> I n result.
Proof.
  induction fuel as [|fuel IH]; simpl; [easy|]. intros i b E start step.
  destruct (same_spec i n); succeeded E; [congruence|]. rewrite next_eq in E. eauto.
Qed.

(** The numbers below [n]. *)
Definition numbers_below (fuel : nat) (n : N) : option (list N) :=
  count_up fuel (fun acc i => Some (i :: acc)) 0 n [].

Lemma in_numbers_below fuel n l : numbers_below fuel n = Some l -> forall q, In q l <-> q < n.
Proof.
  intros E. apply (count_up_invariant (fun n l => forall q, In q l <-> q < n) _ _ _ _ _ _ E); [simpl; lia|].
  intros i b b' IH [= <-] q. simpl. rewrite IH. lia.
Qed.
