(** The definitions of Spec.v mean what they should, and [check] accepts evidence of every kind. *)
From Regcert Require Import Check.

Notation a := 97.
Notation b := 98.
Definition ab : ranges := [(a, b)].

(** * From the definitions alone *)

Lemma contains_one low high x : contains [(low, high)] x <-> low <= x <= high.
Proof. split; [now intros (? & ? & [[= <- <-]|[]] & ?)|exists low, high; simpl; auto]. Qed.

Definition table : list entry :=
  [ (* 0 *) EClass [(a, a)];
    (* 1 *) EClass [(b, b)];
    (* 2: ab *) ECat [0; 1];
    (* 3 *) ENot 0;
    (* 4: the rest of the word is b *) EAhead 1;
    (* 5: the word so far is a *) EBehind 0;
    (* 6: a{2,3} *) ERepeat 0 2 (Some 3);
    (* 7: void *) EAlt [];
    (* 8: all *) EAnd [];
    (* 9: a star *) ERepeat 0 0 None;
    (* 10: a plus *) ERepeat 0 1 None ].

Definition term_means : N -> spans := meaning_at (table_meaning [] table).

Example class_is_one_letter p w s : term_means 0 p w s <-> w = [a].
Proof.
  split; [intros (x & -> & ?%contains_one); f_equal; lia|]. intros ->. exists a. now rewrite contains_one.
Qed.

Example other_class p w s : term_means 1 p w s <-> w = [b].
Proof.
  split; [intros (x & -> & ?%contains_one); f_equal; lia|]. intros ->. exists b. now rewrite contains_one.
Qed.

Example cat_keeps_the_order p w s : term_means 2 p w s <-> w = [a; b].
Proof.
  change (followed_by (term_means 0) (followed_by (term_means 1) empty_span) p w s <-> w = [a; b]). split.
  - now intros (u & v & -> & ->%class_is_one_letter & ->%empty_last%other_class).
  - intros ->. exists [a], [b]. now rewrite empty_last, class_is_one_letter, other_class.
Qed.

Example not_is_the_complement p w s : term_means 3 p w s <-> w <> [a].
Proof. apply not_iff_compat, (class_is_one_letter p w s). Qed.

Example ahead_sees_all_that_follows p w s : term_means 4 p w s <-> w = [] /\ s = [b].
Proof. apply and_iff_compat_l, (other_class p s []). Qed.

Example behind_sees_all_that_precedes p w s : term_means 5 p w s <-> w = [] /\ p = [a].
Proof. apply and_iff_compat_l, (class_is_one_letter [] p s). Qed.

Example repeat_keeps_its_bounds p w s : term_means 6 p w s <-> w = [a; a] \/ w = [a; a; a].
Proof.
  assert (P : forall k p w, power (term_means 0) k p w s <-> w = repeat a k).
  { induction k as [|k IH]; [easy|]. intros. rewrite power_S. split.
    - now intros (u & v & -> & ->%class_is_one_letter & ->%IH).
    - intros ->. exists [a], (repeat a k). now rewrite class_is_one_letter, IH. }
  change (term_means 6 p w s) with (repeated (term_means 0) 2 (Some 3) p w s). rewrite repeated_power. setoid_rewrite P.
  split.
  - intros (k & ? & ? & ->). assert (k = 2 \/ k = 3)%nat as [-> | ->] by (unfold at_most in *; lia); auto.
  - intros [-> | ->]; [now exists 2%nat|now exists 3%nat].
Qed.

Example void_and_all p w s : ~ term_means 7 p w s /\ term_means 8 p w s.
Proof. split; [intros (? & [] & _)|intros ? []]. Qed.

Example a_language_stays_in_the_alphabet : let c := Claim [] ab table [] in language c 8 [a; b] /\ ~ language c 8 [99].
Proof.
  split; [split; [repeat constructor; now apply contains_one|intros ? []]|].
  intros [?%Forall_inv%contains_one _]. lia.
Qed.

(** An ε-move, and then a. *)
Definition with_epsilon : automaton := Automaton 3 [0] [2] [[(a, a)]] [Edge 0 None 1; Edge 1 (Some 0) 2].

Example an_epsilon_move_reads_nothing : automaton_accepts with_epsilon [a].
Proof.
  exists 0. split; [now left|]. exists 2. split; [|now left]. apply Skip with 1; [now left|].
  apply Read with 2; [|constructor]. exists 0, [(a, a)]. rewrite contains_one. simpl. now intuition.
Qed.

Example an_epsilon_move_is_not_deterministic : ~ deterministic ab with_epsilon.
Proof. intros (_ & H & _). apply (H 0 1). now left. Qed.

(** Two states that count the letters a. *)
Definition counter (accepting : list N) : automaton :=
  Automaton 2 [0] accepting [[(a, a)]] [Edge 0 (Some 0) 1; Edge 1 (Some 0) 0].

Example two_dead_states_are_not_minimal : ~ minimal ab (counter []).
Proof. intros (_ & _ & H). enough (0 = 1) by easy. apply H; try easy. intros w _. split; intros (? & _ & []). Qed.

(** * From the checker *)

(** Three classes: a, b, and the letters outside the alphabet. *)
Definition three_classes : class_hint :=
  ClassHint (Cut b (Cut a (Stretch [false]) (Stretch [true; false])) (Cut 99 (Stretch [true; true]) (Stretch [false])))
    (Split (Same 0) (Split (Same a) (Same b))).

Definition claim_that (g : goal) : claim := Claim [g] ab table [counter [0]; counter [0; 1]; with_epsilon].

Definition by_evidence (e : evidence) : proof := Proof 50 (fun _ => 0) [(e, three_classes)].

Definition judged (g : goal) (stated : verdict) (e : evidence) := check (claim_that g) stated (by_evidence e).

Lemma by_check g stated e : judged g stated e = Some [stated] -> is_right stated (holds (claim_that g) g).
Proof. intros [H _]%check_sound. now inversion H. Qed.

(** The claim's automata have 7 states, so the relation's terms are numbered from 7: a, a plus, a star. *)
Definition one_pair (backward : bool) (left right : list N) (symmetric : bool) (hints : list (N * use)) :
  pair_relation :=
  Relation backward [EClass [(a, a)]; ERepeat 7 1 None; ERepeat 7 0 None] [[(a, a)]]
    (fun n => if same n 0 then left else right) 1 (fun _ => SetPair 0 1 symmetric) (fun _ =>
      hints) [Use 0 true true] [8; 9].

Example plus_is_within_star : forall w, language (claim_that (Subset 10 9)) 10 w ->
  language (claim_that (Subset 10 9)) 9 w.
Proof. now apply (by_check (Subset 10 9) Holds (ByRelation (one_pair false [8] [9] false []))); vm_compute. Qed.

Example also_backward : judged (Subset 10 9) Holds (ByRelation (one_pair true [8] [9] false [])) = Some [Holds].
Proof. now vm_compute. Qed.

Example the_converse_is_rejected : judged (Subset 9 10) Holds (ByRelation (one_pair false [9] [8] false [])) = None.
Proof. now vm_compute. Qed.

Example the_empty_word_tells_them_apart : ~ holds (claim_that (Equiv 9 10)) (Equiv 9 10).
Proof. now apply (by_check (Equiv 9 10) Refuted (ByWord [])); vm_compute. Qed.

Example a_word_in_both_is_rejected : judged (Equiv 9 10) Refuted (ByWord [a]) = None.
Proof. now vm_compute. Qed.

Example a_match : judged (Match 6 [a; a; a]) Holds ByInspection = Some [Holds].
Proof. now vm_compute. Qed.

Example a_wrong_verdict_is_rejected : judged (Match 6 [a]) Holds ByInspection = None.
Proof. now vm_compute. Qed.

Example inspection_finds_the_epsilon_move : judged (Deterministic 2) Refuted ByInspection = Some [Refuted].
Proof. now vm_compute. Qed.

Example the_even_counter_is_minimal : minimal ab (counter [0]).
Proof. now destruct (by_check (Minimal 0) Holds (ByRefinement [0])) as (A & [= <-] & ?); [vm_compute|]. Qed.

Example no_trace_parts_twins : judged (Minimal 1) Holds (ByRefinement [0; 1]) = None.
Proof. now vm_compute. Qed.

(** The states of the second automaton are 2 and 3 in the relation. *)
Example twins_refute_minimality :
  judged (Minimal 1) Refuted (ByTwins 0 1 (one_pair false [2] [3] true [(0, Use 0 true true)])) = Some [Refuted].
Proof. now vm_compute. Qed.

Example classes_that_mix_letters_are_rejected :
  check (claim_that (Match 0 [b])) Holds
    (Proof 50 (fun _ => 0) [(ByInspection, ClassHint (Cut a (Stretch [false]) (Cut 99 (Stretch [true])
      (Stretch [false])))
                                             (Split (Same 0) (Same a)))]) = None.
Proof. now vm_compute. Qed.
