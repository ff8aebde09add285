(** SPEC.md section 3.3 as mathematics: how the operators behave on the empty span and on a first letter. *)
From Regcert Require Export Basics.

Notation "A ≡ B" := (forall p w s : list N, A p w s <-> B p w s) (at level 70).

Definition ahead (A : spans) : spans := fun p w s => w = [] /\ A p s [].
Definition behind (A : spans) : spans := fun p w s => w = [] /\ A [] p s.
Definition power (A : spans) (k : nat) : spans := in_sequence (repeat A k).

Lemma power_S A k : power A (S k) = followed_by A (power A k).
Proof. reflexivity. Qed.

Lemma repeated_power A m n p w s :
  repeated A m n p w s <-> exists k, m <= N.of_nat k /\ at_most (N.of_nat k) n /\ power A k p w s.
Proof. reflexivity. Qed.

(** * Laws *)

Lemma followed_by_ext (A B A' B' : spans) : A ≡ A' -> B ≡ B' -> followed_by A B ≡ followed_by A' B'.
Proof. intros X Y p w s. unfold followed_by. now setoid_rewrite X; setoid_rewrite Y. Qed.

Lemma power_ext (A B : spans) k : A ≡ B -> power A k ≡ power B k.
Proof. intros H. induction k; [reflexivity|]. now apply followed_by_ext. Qed.

Lemma repeated_ext (A B : spans) m n : A ≡ B -> repeated A m n ≡ repeated B m n.
Proof. intros H p w s. rewrite !repeated_power. now setoid_rewrite (fun k => power_ext A B k H). Qed.

Lemma followed_by_assoc A B C : followed_by (followed_by A B) C ≡ followed_by A (followed_by B C).
Proof.
  split.
  - intros (u & v & -> & (u1 & u2 & -> & X & Y) & Z). exists u1, (u2 ++ v). rewrite <- !app_assoc.
    repeat split; auto. exists u2, v. rewrite <- app_assoc. auto.
  - intros (u & v & -> & X & v1 & v2 & -> & Y & Z). exists (u ++ v1), v2. rewrite <- !app_assoc in *.
    repeat split; auto. exists u, v1; auto.
Qed.

(** A first factor that takes no letters is a condition on the place. *)
Lemma condition_first (A B : spans) p w s :
  (forall u x, A p u x -> u = []) -> followed_by A B p w s <-> A p [] (w ++ s) /\ B p w s.
Proof.
  intros H. split.
  - intros (u & v & -> & X & Y). pose proof (H _ _ X). subst. rewrite app_nil_r in Y. auto.
  - intros []. exists [], w. rewrite app_nil_r. auto.
Qed.

Lemma empty_first B : followed_by empty_span B ≡ B.
Proof. intros. rewrite condition_first; unfold empty_span; tauto. Qed.

Lemma empty_last A : followed_by A empty_span ≡ A.
Proof. unfold empty_span. split; [intros (u & v & -> & X & ->)|exists w, []]; rewrite app_nil_r; auto. Qed.

Lemma ahead_first A B p w s : followed_by (ahead A) B p w s <-> A p (w ++ s) [] /\ B p w s.
Proof. rewrite condition_first; unfold ahead; tauto. Qed.

Lemma followed_by_nil A B p s : followed_by A B p [] s <-> A p [] s /\ B p [] s.
Proof.
  split; [intros (u & v & [-> ->]%eq_sym%app_eq_nil & X)|exists [], []]; simpl in *; rewrite ?app_nil_r in *; auto.
Qed.

Lemma power_nil A k p s : power A k p [] s <-> k = O \/ A p [] s.
Proof. induction k; [now split; [left|]|]. rewrite power_S, followed_by_nil, IHk. intuition lia. Qed.

Lemma repeated_nil A m n p s : at_most m n -> repeated A m n p [] s <-> m = 0 \/ A p [] s.
Proof.
  intros U. rewrite repeated_power. setoid_rewrite power_nil. split.
  - intros (k & ? & ? & []); [left; lia|auto].
  - intros H. exists (N.to_nat m). rewrite N2Nat.id. intuition lia.
Qed.

(** * What a term does not look at *)

Definition blind_behind (A : spans) : Prop := forall p p' w s, A p w s -> A p' w s.
Definition blind_ahead (A : spans) : Prop := forall p w s s', A p w s -> A p w s'.

Lemma followed_by_blind_behind A B : blind_behind A -> blind_behind B -> blind_behind (followed_by A B).
Proof. intros X Y p p' w s (u & v & ? & ? & ?). exists u, v. eauto. Qed.

Lemma followed_by_blind_ahead A B : blind_ahead A -> blind_ahead B -> blind_ahead (followed_by A B).
Proof. intros X Y p w s s' (u & v & ? & ? & ?). exists u, v. eauto. Qed.

Lemma repeated_blind_behind A m n : blind_behind A -> blind_behind (repeated A m n).
Proof.
  intros X p p' w s (k & ? & ? & P). exists k. repeat split; auto. revert P. clear - X. revert p p' w s.
  induction k; [auto|]. now apply followed_by_blind_behind.
Qed.

Lemma repeated_blind_ahead A m n : blind_ahead A -> blind_ahead (repeated A m n).
Proof.
  intros X p w s s' (k & ? & ? & P). exists k. repeat split; auto. revert P. clear - X. revert p w s s'.
  induction k; [auto|]. now apply followed_by_blind_ahead.
Qed.

(** * Guards, shifts and derivatives

    These three definitions are parts 2, 3 and 4 of the lemma in SPEC.md. *)

Definition is_guard (A G : spans) : Prop := forall w, G [] w [] <-> A [] [] w.
Definition is_shift (a : N) (A S : spans) : Prop := forall p w s, S p w s <-> A (a :: p) w s.
Definition is_derivative (a : N) (A D : spans) : Prop := forall w s, D [] w s <-> A [] (a :: w) s.

Lemma shift_followed_by a A B A' B' :
  is_shift a A A' -> is_shift a B B' -> is_shift a (followed_by A B) (followed_by A' B').
Proof. unfold is_shift, followed_by. intros X Y p w s. now setoid_rewrite X; setoid_rewrite Y. Qed.

Lemma shift_power a A A' k : is_shift a A A' -> is_shift a (power A k) (power A' k).
Proof. intros H. induction k; [easy|]. now apply shift_followed_by. Qed.

Lemma shift_repeated a A A' m n : is_shift a A A' -> is_shift a (repeated A m n) (repeated A' m n).
Proof.
  intros H p w s. rewrite !repeated_power. pose proof (fun k => shift_power a A A' k H) as P. red in P.
  now setoid_rewrite P.
Qed.

(** The first factor takes the letter [a]. *)
Definition takes_letter (a : N) (A B : spans) (w s : word) : Prop :=
  exists u v, w = u ++ v /\ A [] (a :: u) (v ++ s) /\ B (a :: u) v s.

Lemma takes_letter_by a A B D S w s :
  is_derivative a A D -> is_shift a B S -> followed_by D S [] w s <-> takes_letter a A B w s.
Proof. unfold is_derivative, is_shift, followed_by. intros X Y. now setoid_rewrite X; setoid_rewrite Y. Qed.

Lemma followed_by_cons A B a w s :
  followed_by A B [] (a :: w) s <-> takes_letter a A B w s \/ A [] [] (a :: w ++ s) /\ B [] (a :: w) s.
Proof.
  split.
  - intros ([|b u] & v & E & X & Y); simpl in *; [subst; auto|]. injection E as <- ->. left. exists u, v; auto.
  - intros [(u & v & -> & ?)|?]; [exists (a :: u), v|exists [], (a :: w)]; auto.
Qed.

(** Some round is the first to take a letter, and [j] rounds follow it. *)
Lemma power_cons A a w s k : power A k [] (a :: w) s <->
  exists j, (j < k)%nat /\ (S j = k \/ A [] [] (a :: w ++ s)) /\ takes_letter a A (power A j) w s.
Proof.
  induction k. { split; [easy|intros (? & ? & _); lia]. }
  rewrite power_S, followed_by_cons, IHk. split.
  - intros [H|(E & j & ? & _ & ?)]; [exists k|exists j]; auto.
  - intros (j & L & E & H). destruct (PeanoNat.Nat.eq_dec j k) as [->|N]; auto. destruct E; [lia|].
    right. split; auto. exists j. split; [lia|auto].
Qed.

Definition one_less (n : option N) : option N := match n with Some n => Some (previous n) | None => None end.

Lemma at_most_one_less k n : at_most 1 n -> at_most k (one_less n) <-> at_most (k + 1) n.
Proof. destruct n; simpl; rewrite ?previous_eq; lia. Qed.

Lemma repeated_cons A m n a w s : at_most m n -> at_most 1 n ->
  repeated A m n [] (a :: w) s <->
  takes_letter a A (repeated A (m - 1) (one_less n)) w s \/
  A [] [] (a :: w ++ s) /\ takes_letter a A (repeated A 0 (one_less n)) w s.
Proof.
  intros Um U1.
  assert (T : forall i, takes_letter a A (repeated A i (one_less n)) w s <->
    exists j, i <= N.of_nat j /\ at_most (N.of_nat j + 1) n /\ takes_letter a A (power A j) w s).
  { intros i. split.
    - intros (u & v & ? & ? & j & ? & ?%at_most_one_less & ?); auto. exists j. repeat split; auto. now exists u, v.
    - intros (j & ? & ?%at_most_one_less & u & v & ? & ? & ?); auto. exists u, v. repeat split; auto. now exists j. }
  rewrite !T, repeated_power. setoid_rewrite power_cons. split.
  - intros (k & ? & ? & j & ? & [E|E] & ?); [left|right; split; [auto|]]; exists j.
    all: repeat split; auto; destruct n; unfold at_most in *; lia.
  - intros [(j & ? & ? & ?)|(E & j & _ & ? & ?)]; [exists (S j)|exists (max (N.to_nat m) (S j))].
    all: split; [lia|]; split; [destruct n; unfold at_most in *; lia|]; exists j; repeat split; auto; lia.
Qed.
