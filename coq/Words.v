(** SPEC.md section 5: running a word through a term. *)
From Regcert Require Export Derivatives.

Section Running.
Variables (cx : setting) (w : word).

Definition take_letter (t : term) (a : N) : action term :=
  proc let class := class_of (classes_in cx) a in
  let! x := derive cx class t in if value_at (valid_on x) class then give (result x) else fail.

Definition is_boolean (t : term) : bool := match shape_of t with And _ | Not _ => true | _ => false end.

(** Whether a term accepts the word, and the same for the terms that have been run so far, by their numbers. *)
Definition finding := (bool * table bool)%type.

(** Runs the parts until one gives [decisive]. *)
Fixpoint run_until (run : term -> table bool -> action finding) (decisive : bool) (ts : list term) (seen : table bool)
    : action finding :=
  proc match ts with
  | [] => give (if decisive then false else true, seen)
  | t :: ts =>
      let! found := run t seen in let (accepted, seen) := found in
      match accepted, decisive with
      | true, true | false, false => give found
      | _, _ => run_until run decisive ts seen
      end
  end.

Definition run_whole (t : term) (seen : table bool) : action finding :=
  proc let! rest := for_each take_letter w t in give (nullable rest, seen).

(** The parts of an outer and are run one by one, since their derivative together is as large as their product. *)
Definition run_rule (run : term -> table bool -> action finding) (t : term) (seen : table bool) : action finding :=
  proc match shape_of t with
  | And ts => run_until run false ts seen
  | Not r => let! found := run r seen in let (accepted, seen) := found in give (if accepted then false else true, seen)
  | Alt ts => if some is_boolean ts then run_until run true ts seen else run_whole t seen
  | _ => run_whole t seen
  end.

Fixpoint run_parts (fuel : nat) (t : term) (seen : table bool) : action finding :=
  proc match fuel, lookup (id t) seen with
  | O, _ => fail
  | _, Some accepted => give (accepted, seen)
  | S fuel, None =>
      let! found := run_rule (fun t seen => proc run_parts fuel t seen) t seen in let (accepted, seen) := found in
      give (accepted, put (id t) accepted seen)
  end.

(** Fails on a letter outside the alphabet: the condition [word-letters]. *)
Definition accepts_word (t : term) : action bool :=
  proc if every (fun a => value_at (in_alphabet (classes_in cx)) (class_of (classes_in cx) a)) w
  then let! found := run_parts (fuel_of cx) t blank in let (accepted, _) := found in give accepted
  else fail.
End Running.

Section Proofs.
Context {the_model : model}.
Variable w : word.

Definition seen_right (W : world) (seen : table bool) : Prop :=
  forall n b, lookup n seen = Some b -> exists t, known W t /\ id t = n /\ (b = true <-> meaning t [] w []).

Definition finds (P : Prop) (W : world) (found : finding) : Prop :=
  (fst found = true <-> P) /\ seen_right W (snd found).

Definition runs_right (run : term -> table bool -> action finding) : Prop :=
  forall W t seen, known W t -> seen_right W seen -> ensures W (run t seen) (finds (meaning t [] w [])).

Lemma finds_ext W m (P Q : Prop) : ensures W m (finds P) -> (P <-> Q) -> ensures W m (finds Q).
Proof. intros H E. apply (ensures_weaken _ _ _ _ H). intros ? ? _ []. split; [tauto|auto]. Qed.

Lemma run_whole_spec : over sigma w -> runs_right (run_whole cx w).
Proof.
  intros O W t seen K S. enter. eapply ensures_bind.
  - apply (for_each_invariant (fun done W rest => known W rest /\ forall v, meaning rest [] v [] <->
      meaning t [] (done ++ v) []));
      [easy|].
    intros W1 done a rest _ I [? IH]. enter. cbv zeta. run derive_spec as x [? X].
    destruct value_at eqn:V; [|easy]. apply ensures_give. split; [auto|]. intros v.
    rewrite <- app_assoc, <- IH. apply (X a); [|easy]. split; [|exact V]. revert a I V.
    now intros a ?%(proj1 (Forall_forall _ _) O).
  - intros W1 rest G [R E]. apply ensures_give. split; simpl.
    + now rewrite (known_nullable W1), E, app_nil_r.
    + intros n b (u & ? & ?)%S. eauto.
Qed.

Lemma run_until_spec run decisive ts : runs_right run -> forall W seen, all_known W ts -> seen_right W seen ->
  ensures W (run_until run decisive ts seen) (finds (if decisive then any_of ts [] w [] else all_of ts [] w [])).
Proof.
  intros R. induction ts as [|t ts IH]; intros W seen K S; cbn [run_until]; enter.
  - apply ensures_give. split; [|auto]. destruct decisive; simpl; split; try easy. now intros (? & [] & _).
  - run R as [accepted seen'] [A S']; [apply K; now left|]. simpl in A, S'.
    assert (Any : any_of (t :: ts) [] w [] <->
      meaning t [] w [] \/ any_of ts [] w []) by (clear; firstorder (subst; auto)).
    assert (All : all_of (t :: ts) [] w [] <-> meaning t [] w [] /\
      all_of ts [] w []) by (clear; firstorder (subst; auto)).
    destruct accepted, decisive; try (apply ensures_give; split; [simpl|auto]; intuition congruence).
    all: eapply finds_ext; [apply IH; [intros ? ?; apply K; now right|auto]|intuition congruence].
Qed.

Lemma run_parts_spec fuel : over sigma w -> runs_right (run_parts cx w fuel).
Proof.
  intros O. induction fuel as [|fuel IH]; [easy|]. intros W t seen K S. cbn [run_parts]. enter.
  destruct lookup as [b|] eqn:F.
  { apply ensures_give. split; [|auto]. apply S in F as (u & ? & ? & ->). now apply (known_same W). }
  apply ensures_bind with (finds (meaning t [] w [])).
  - enter. pose proof (run_whole_spec O W t seen K S) as whole.
    destruct (shape_of t) as [| | |ts|ts|r| | | |] eqn:E; auto; destruct (shaped W t _ K E) as [P M].
    + destruct some; [|auto]. eapply finds_ext; [now apply (run_until_spec _ true _ IH)|now rewrite M].
    + eapply finds_ext; [now apply (run_until_spec _ false _ IH)|now rewrite M].
    + run IH as [accepted seen'] [A ?]. apply ensures_give. split; [|auto]. rewrite M. simpl in *. rewrite <- A.
      now destruct accepted.
  - intros W1 [accepted seen'] G [A S']. apply ensures_give. split; [auto|]. intros n b. cbn [snd]. rewrite lookup_put.
    destruct (same_spec n (id t)); [intros [= <-]; eauto|apply S'].
Qed.

Theorem accepts_word_spec W t : known W t ->
  ensures W (accepts_word cx w t) (fun _ b => over sigma w /\ (b = true <-> meaning t [] w [])).
Proof.
  intros K. enter. destruct every eqn:E; [|easy]. rewrite every_true in E.
  assert (O : over sigma w) by (apply Forall_forall; intros a ?%E; now apply (alphabet_exact _ _ classes_fit)).
  run (run_parts_spec _ O) as [accepted seen] [? _]; [intros n b; now rewrite lookup_blank|]. now apply ensures_give.
Qed.
End Proofs.
