(** SPEC.md section 6.3: letter classes.

    Unproved code proposes the classes. Each has a _code_, which is a path in a binary tree, and a set of classes is
    such a tree with a Boolean at each leaf. [classify] turns ranges into a set of classes, and fails if the ranges cut
    through a class. So wrong classes can cause a rejection, and nothing worse. *)
From Regcert Require Export Tables.

(** * Functions of the class *)

Definition code := list bool.

Inductive by_class (A : Type) := Same (value : A) | Split (left right : by_class A).
Arguments Same {A}.
Arguments Split {A}.

Section ByClass.
Context {A B : Type}.

(** A code that ends early goes on to the left. *)
Fixpoint value_at (t : by_class A) (c : code) : A :=
  match t with
  | Same v => v
  | Split l r => match c with [] => value_at l [] | bit :: c => if bit then value_at r c else value_at l c end
  end.

Fixpoint map_classes (f : A -> B) (t : by_class A) : by_class B :=
  match t with Same v => Same (f v) | Split l r => Split (map_classes f l) (map_classes f r) end.

Fixpoint all_classes (f : A -> bool) (t : by_class A) : bool :=
  match t with Same v => f v | Split l r => all_classes f l && all_classes f r end.

Lemma all_classes_sound f t : all_classes f t = true -> forall c, f (value_at t c) = true.
Proof. induction t; simpl; auto. intros []%andb_true_iff [|[] c]; auto. Qed.

Definition left_half (t : by_class A) := match t with Same _ => t | Split l _ => l end.
Definition right_half (t : by_class A) := match t with Same _ => t | Split _ r => r end.
End ByClass.

Lemma value_at_map {A B} (f : A -> B) t : forall c, value_at (map_classes f t) c = f (value_at t c).
Proof. induction t; intros [|[] c]; simpl; auto. Qed.

Fixpoint pair_classes {A B} (s : by_class A) (t : by_class B) : by_class (A * B) :=
  match s with
  | Same v => map_classes (fun w => (v, w)) t
  | Split l r => Split (pair_classes l (left_half t)) (pair_classes r (right_half t))
  end.

Lemma value_at_pair {A B} (s : by_class A) : forall (t : by_class B) c,
  value_at (pair_classes s t) c = (value_at s c, value_at t c).
Proof.
  induction s as [v|l IHl r IHr]; intros t c; [apply (value_at_map (fun w => (v, w)))|].
  destruct t, c as [|[] c]; simpl; now rewrite ?IHl, ?IHr.
Qed.

(** * Sets of classes *)

Definition region := by_class bool.
Definition everywhere : region := Same true.
Definition nowhere : region := Same false.

Definition halves (l r : region) : region :=
  match l, r with Same true, Same true | Same false, Same false => l | _, _ => Split l r end.

Lemma value_at_halves l r c : value_at (halves l r) c = value_at (Split l r) c.
Proof. destruct l as [[]|], r as [[]|], c as [|[] c]; reflexivity. Qed.

Fixpoint meet (R S : region) : region :=
  match R with
  | Same b => if b then S else R
  | Split l r => match S with Same b => if b then R else S | Split l' r' => halves (meet l l') (meet r r') end
  end.

Fixpoint join (R S : region) : region :=
  match R with
  | Same b => if b then R else S
  | Split l r => match S with Same b => if b then S else R | Split l' r' => halves (join l l') (join r r') end
  end.

Definition outside_of (R : region) : region := map_classes (fun b : bool => if b then false else true) R.

Lemma value_at_meet R : forall S c, value_at (meet R S) c = value_at R c && value_at S c.
Proof.
  induction R as [[]|l IHl r IHr]; auto. intros [[]|l' r'] c; cbn [meet].
  - now rewrite andb_true_r.
  - now rewrite andb_false_r.
  - rewrite value_at_halves. destruct c as [|[] c]; simpl; auto.
Qed.

Lemma value_at_join R : forall S c, value_at (join R S) c = value_at R c || value_at S c.
Proof.
  induction R as [[]|l IHl r IHr]; auto. intros [[]|l' r'] c; cbn [join].
  - now rewrite orb_true_r.
  - now rewrite orb_false_r.
  - rewrite value_at_halves. destruct c as [|[] c]; simpl; auto.
Qed.

Lemma value_at_outside_of R c : value_at (outside_of R) c = negb (value_at R c).
Proof. apply (value_at_map (fun b : bool => if b then false else true)). Qed.

Definition is_nowhere (R : region) : bool := match R with Same false => true | _ => false end.

Lemma is_nowhere_sound R c : is_nowhere R = true -> value_at R c = false.
Proof. now destruct R as [[]|]. Qed.

Fixpoint only (c : code) : region :=
  match c with [] => everywhere | bit :: c => if bit then Split nowhere (only c) else Split (only c) nowhere end.

Lemma value_at_only c : value_at (only c) c = true.
Proof. now induction c as [|[]]. Qed.

(** Files [x] under each class of [R]. *)
Fixpoint file_under {X A} (file : X -> A -> A) (x : X) (R : region) (t : by_class A) : by_class A :=
  match R with
  | Same false => t
  | Same true => match t with Same v => Same (file x v) | _ => map_classes (file x) t end
  | Split l r => Split (file_under file x l (left_half t)) (file_under file x r (right_half t))
  end.

Lemma value_at_file_under {X A} (file : X -> A -> A) x R : forall t c,
  value_at (file_under file x R t) c = if value_at R c then file x (value_at t c) else value_at t c.
Proof.
  induction R as [[]|l IHl r IHr]; intros t c; auto.
  - destruct t; [easy|]. apply value_at_map.
  - destruct t, c as [|[] c]; simpl; now rewrite ?IHl, ?IHr.
Qed.

(** * From letters to classes *)

(** The hint: a search tree over the letters, in which those below the [pivot] go left. *)
Inductive stretches := Stretch (class : code) | Cut (pivot : N) (below above : stretches).

Record class_hint := ClassHint {
  hinted_stretches : stretches;
  (** A letter of each class. *)
  hinted_letters : by_class N
}.

(** The same search tree, in which each node knows the classes under it. *)
Inductive finder := Found (class : code) (under : region) | Ask (pivot : N) (under : region) (below above : finder).

Definition classes_under (f : finder) : region := match f with Found _ R | Ask _ R _ _ => R end.

Fixpoint finder_of (s : stretches) : finder :=
  match s with
  | Stretch c => Found c (only c)
  | Cut pivot l r => let l := finder_of l in let r :=
    finder_of r in Ask pivot (join (classes_under l) (classes_under r)) l r
  end.

Fixpoint find_class (f : finder) (a : N) : code :=
  match f with Found c _ => c | Ask pivot _ l r => if less a pivot then find_class l a else find_class r a end.

(** The classes of the letters from [low] up to, and without, [high]. [None] is no bound. *)
Fixpoint between (f : finder) (low high : option N) : region :=
  match f, low, high with
  | Found _ R, _, _ | Ask _ R _ _, None, None => R
  | Ask pivot _ l r, _, _ =>
      if match high with Some high => less pivot high | None => true end then
        if match low with Some low => less low pivot | None => true end
        then join (between l low None) (between r None high)
        else between r low high
      else between l low high
  end.

Lemma classes_under_complete s a : value_at (classes_under (finder_of s)) (find_class (finder_of s) a) = true.
Proof.
  induction s as [c|pivot l IHl r IHr]; simpl; [apply value_at_only|].
  rewrite value_at_join, orb_true_iff. destruct less; auto.
Qed.

Lemma between_complete s a : forall low high,
  match low with Some low => low <= a | None => True end ->
  match high with Some high => a < high | None => True end ->
  value_at (between (finder_of s) low high) (find_class (finder_of s) a) = true.
Proof.
  induction s as [c|pivot l IHl r IHr]; intros low high L H; [apply value_at_only|].
  destruct low as [low|], high as [high|]; [| | |apply (classes_under_complete (Cut pivot l r))]; simpl.
  all: repeat match goal with |- context [less ?m ?n] => destruct (less_spec m n) end.
  all: rewrite ?value_at_join, ?orb_true_iff; auto; lia.
Qed.

(** The classes that have a letter inside the ranges, and those that have one outside. *)
Fixpoint both_sides (f : finder) (R : ranges) (from : N) (inside outside : region) : region * region :=
  match R with
  | [] => (inside, join (between f (Some from) None) outside)
  | (low, high) :: R =>
      let beyond := next high in
      both_sides f R beyond (join (between f (Some low) (Some beyond)) inside)
        (if less from low then join (between f (Some from) (Some low)) outside else outside)
  end.

Lemma both_sides_complete s a (c := find_class (finder_of s) a) R : forall from inside outside,
  let result := both_sides (finder_of s) R from inside outside in
  (value_at inside c = true \/ contains R a -> value_at (fst result) c = true) /\
  (value_at outside c = true \/ from <= a /\ ~ contains R a -> value_at (snd result) c = true).
Proof.
  pose proof (between_complete s a) as B. fold c in B.
  induction R as [|[low high] R IH]; intros from inside outside; simpl.
  - rewrite value_at_join, orb_true_iff. split; [now intros [|(? & ? & [] & _)]|]. intros [|[]]; auto.
  - assert (C : contains ((low, high) :: R) a <-> low <= a <= high \/ contains R a).
    { unfold contains. simpl. split; [intros (? & ? & [[= <- <-]|] & ?)|intros [|(? & ? & ? & ?)]]; eauto 6. }
    rewrite C, next_eq. split; intros H; apply IH.
    + rewrite value_at_join, orb_true_iff. destruct H as [|[|]]; auto. left. left. apply B; lia.
    + destruct (less_spec from low); rewrite ?value_at_join, ?orb_true_iff; destruct H as [|[? ?]]; auto.
      * destruct (less_spec a low); [left; left; apply B; lia|right; split; [lia|tauto]].
      * right. split; [lia|tauto].
Qed.

Definition cut_out (f : finder) (among : region) (R : ranges) : option region :=
  let (inside, outside) := both_sides f R 0 nowhere nowhere in
  let inside := meet among inside in
  require is_nowhere (meet inside outside) in Some inside.

Lemma cut_out_exact s among R S a (c := find_class (finder_of s) a) :
  cut_out (finder_of s) among R = Some S -> value_at S c = true <-> value_at among c = true /\ contains R a.
Proof.
  unfold cut_out. destruct (both_sides_complete s a R 0 nowhere nowhere) as [I O]. fold c in I, O.
  destruct both_sides as [inside outside]. destruct is_nowhere eqn:E; [intros [= <-]|easy].
  apply (is_nowhere_sound _ c) in E. rewrite !value_at_meet, andb_true_iff in *. simpl in I, O.
  split; [|tauto]. intros [X Y]. split; [auto|]. apply NNPP. intros N. rewrite X, Y, O in E; [easy|]. right.
  split; [lia|auto].
Qed.

(** * The classes of an alphabet *)

Record classes := Classes {
  class_finder : finder;
  (** The classes that lie in the alphabet. *)
  in_alphabet : region;
  (** For each class, the code of some letter. *)
  samples : by_class code
}.

Definition class_of (K : classes) (a : N) : code := find_class (class_finder K) a.

Definition classes_of (alphabet : ranges) (hint : class_hint) : option classes :=
  let f := finder_of (hinted_stretches hint) in
  let? inside := cut_out f everywhere alphabet in
  Some (Classes f inside (map_classes (find_class f) (hinted_letters hint))).

Fixpoint samples_onto {A} (wanted : A -> bool) (t : by_class A) (s : by_class code) (acc : list code) : list code :=
  match t with
  | Same v => if wanted v then value_at s [] :: acc else acc
  | Split l r => samples_onto wanted l (left_half s) (samples_onto wanted r (right_half s) acc)
  end.

(** The code of a letter for each wanted leaf. The proofs only rely on each being the code of some letter. *)
Definition samples_where {A} (K : classes) (wanted : A -> bool) (t : by_class A) : list code :=
  samples_onto wanted t (samples K) [].

(** The letters of the alphabet that lie in [R]. The result is [nowhere], or else is known to hold a letter. *)
Definition classify (K : classes) (R : ranges) : option region :=
  let? inside := cut_out (class_finder K) (in_alphabet K) R in
  require is_nowhere inside || some (value_at inside) (samples_where K (fun b => b) inside) in Some inside.

(** The letter [a] is in the region [R]. *)
Definition reads (K : classes) (R : region) (a : N) : Prop := value_at R (class_of K a) = true.

Definition stands_for (K : classes) (alphabet : ranges) (S : region) (R : ranges) : Prop :=
  forall a, reads K S a <-> contains alphabet a /\ contains R a.

(** All that the other files know of classes. *)
Record fits (K : classes) (alphabet : ranges) : Prop := {
  alphabet_exact : forall a, reads K (in_alphabet K) a <-> contains alphabet a;
  classify_exact : forall R S, classify K R = Some S -> stands_for K alphabet S R;
  classify_inhabited : forall R S, classify K R = Some S -> is_nowhere S = false -> exists a, reads K S a;
  samples_real : forall A wanted (t : by_class A) c, In c (samples_where K wanted t) -> exists a, c = class_of K a
}.

Lemma samples_onto_from {A} wanted (t : by_class A) c : forall s acc,
  In c (samples_onto wanted t s acc) -> In c acc \/ exists d, c = value_at s d.
Proof.
  induction t as [v|l IHl r IHr]; simpl; intros s acc.
  - destruct wanted; simpl; intuition eauto.
  - intros [[|[d ->]]%IHr|[d ->]]%IHl; auto; right; [exists (true :: d)|exists (false :: d)]; now destruct s.
Qed.

Lemma classes_of_fits alphabet hint K : classes_of alphabet hint = Some K -> fits K alphabet.
Proof.
  unfold classes_of. destruct cut_out as [inside|] eqn:E; [intros [= EK]|easy].
  assert (real : forall A wanted (t : by_class A) c, In c (samples_where K wanted t) -> exists a, c = class_of K a).
  { subst K. intros A wanted t c [[]|[d ->]]%samples_onto_from. simpl. rewrite value_at_map. eexists. reflexivity. }
  assert (exact : forall a, reads K (in_alphabet K) a <-> contains alphabet a).
  { subst K. intros a. etransitivity; [apply (cut_out_exact _ _ _ _ a E)|]. simpl. tauto. }
  split; auto; unfold classify; intros R S H; destruct (cut_out _ _ R) eqn:C; try easy.
  all: destruct orb eqn:O; try easy; injection H as ->.
  - intros a. rewrite <- exact. subst K. apply (cut_out_exact _ _ _ _ a C).
  - intros N. rewrite N in O. apply some_true in O as (c & [a ->]%real & ?). eauto.
Qed.

Lemma reads_meet K R S a : reads K (meet R S) a <-> reads K R a /\ reads K S a.
Proof. unfold reads. now rewrite value_at_meet, andb_true_iff. Qed.

Lemma reads_outside_of K R a : reads K (outside_of R) a <-> ~ reads K R a.
Proof. unfold reads. now rewrite value_at_outside_of, negb_true_iff, not_true_iff_false. Qed.

Lemma reads_nowhere K R a : is_nowhere R = true -> ~ reads K R a.
Proof. unfold reads. intros H. now rewrite is_nowhere_sound. Qed.
