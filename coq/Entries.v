(** SPEC.md sections 2 and 4.2: from the entries of a table to normal forms. *)
From Regcert Require Export NormalForms Mirror.

Section Loading.
Variables (cx : setting) (places : table place).

Definition normal_form (part : N -> action term) (e : entry) : action term :=
  proc match e with
  | EEps => give (eps cx)
  | EClass R => make_class cx R
  | EAlt ts => let! parts := collect part ts [] in make_alt cx parts
  | EAnd ts => let! parts := collect part ts [] in make_and cx parts
  | ENot t => let! r := part t in make_not cx r
  | ECat ts => for_each (fun rest t => proc let! first := part t in make_cat cx first rest) (reverse ts) (eps cx)
  | ERepeat t min max =>
      if match max with Some n => less n min | None => false end then fail else let! r :=
        part t in make_repeat cx r min max
  | EAhead t => let! r := part t in make_ahead cx r
  | EBehind t => let! r := part t in make_behind cx r
  | EAutomaton n =>
      match lookup n places with
      | Some P => let! states := collect (state cx) (starts P) [] in make_alt cx states
      | None => fail
      end
  end.

(** The numbers below [first] are states. *)
Definition numbered (first : N) (loaded : table term) (n : N) : action term :=
  proc if less n first then state cx n else match lookup n loaded with Some t => give t | None => fail end.

Definition load_entry (first : N) (so_far : N * table term) (e : entry) : action (N * table term) :=
  proc let (n, loaded) := so_far in
  let! t := normal_form (fun n => proc numbered first loaded n) e in give (next n, put n t loaded).

(** The normal forms of a table whose entries are numbered from [first] on. *)
Definition load (first : N) (entries : list entry) : action (table term) :=
  proc let! all := for_each (load_entry first) entries (first, blank) in let (_, loaded) := all in give loaded.
End Loading.

Section Proofs.
Context {the_model : model}.
Variables (automata : list automaton) (places : list place).
Hypothesis all_placed : Forall2 (placed machine_in) automata places.

Lemma normal_form_spec W (F : N -> spans) part e : (forall W' n, grows W W' -> ensures W' (part n) (denotes (F n))) ->
  ensures W (normal_form cx (index places) part e) (denotes (entry_meaning automata F e)).
Proof.
  intros P. enter. destruct e as [|R|ts|ts|t|ts|t min max|t|t|n].
  - apply ensures_give. split; [auto|apply meaning_eps].
  - apply make_class_spec.
  - run (collect_spec F) as parts (? & ? & _)%collected. eapply denotes_ext; [now apply make_alt_spec|auto].
  - run (collect_spec F) as parts (? & _ & ?)%collected. eapply denotes_ext; [now apply make_and_spec|auto].
  - run P as r [? M]. eapply denotes_ext; [now apply make_not_spec|]. intros. simpl. now rewrite M.
  - apply denotes_ext with (in_sequence (map F (rev (reverse ts)))); [|now rewrite reverse_eq, rev_involutive].
    apply (for_each_invariant (fun done =>
      denotes (in_sequence (map F (rev done))))); [split; [auto|apply meaning_eps]|].
    intros W1 done t rest G1 _ [? R]. enter. run P as first [? M].
    eapply denotes_ext; [now apply make_cat_spec|]. rewrite rev_unit. now apply followed_by_ext.
  - destruct (match max with Some _ => _ | None => _ end) eqn:B; [easy|]. run P as r [? M].
    eapply denotes_ext; [apply make_repeat_spec; [auto|]|now apply repeated_ext].
    destruct max as [n|]; simpl; [destruct (less_spec n min); [easy|lia]|easy].
  - run P as r [? M]. eapply denotes_ext; [now apply make_ahead_spec|]. intros. unfold ahead. now rewrite M.
  - run P as r [? M]. eapply denotes_ext; [now apply make_behind_spec|]. intros. unfold behind. now rewrite M.
  - rewrite lookup_index. destruct entry_at as [X|] eqn:E; [|easy].
    apply (Forall2_entry _ _ _ _ _ all_placed) in E as (A & E & _ & L).
    eapply ensures_bind; [apply (collect_spec (fun q _ w _ => runs machine_in q w)); intros; apply state_spec|].
    intros W1 ts _ (K & M & _)%(collected (fun q _ w _ => runs machine_in q w)).
    eapply denotes_ext; [now apply make_alt_spec|]. intros. simpl. rewrite M, L, E.
    split; [eauto|now intros (? & [= <-] & ?)].
Qed.

(** Each loaded term means what its entry does. *)
Definition loaded_as (F : N -> spans) (W : world) (loaded : table term) : Prop :=
  forall n t, lookup n loaded = Some t -> denotes (F n) W t.

Lemma loaded_grow F W W' loaded : grows W W' -> loaded_as F W loaded -> loaded_as F W' loaded.
Proof. intros G H n t []%H. split; auto. Qed.

Lemma numbered_in_claim F W loaded n : loaded_as F W loaded -> ensures W (numbered cx 0 loaded n) (denotes (F n)).
Proof. intros H. enter. simpl. destruct lookup eqn:E; [|easy]. now apply ensures_give, H. Qed.

Lemma load_claim_spec W entries :
  ensures W (load cx (index places) 0 entries) (loaded_as (meaning_at (table_meaning automata entries))).
Proof.
  enter. eapply ensures_bind.
  - apply (for_each_invariant (fun done W b =>
      fst b = N.of_nat (length done) /\ loaded_as (meaning_at (table_meaning automata done)) W (snd b))).
    + split; [easy|]. intros n t. cbn [snd]. now rewrite lookup_blank.
    + intros W1 done e [n loaded] _ _ [E L]. simpl in E, L. subst n. enter.
      run (normal_form_spec W1 (meaning_at (table_meaning automata done))) as t D.
      { intros. eapply numbered_in_claim, loaded_grow; eauto. }
      apply ensures_give. cbn [fst snd]. split; [rewrite next_eq, app_length; simpl; lia|]. intros n u.
      rewrite lookup_put, meaning_at_snoc. destruct same; [now intros [= <-]|]. eapply loaded_grow; eauto.
  - intros W1 [n loaded] _ [_ L]. now apply ensures_give.
Qed.

(** It does not matter what the terms of a relation mean, only that they are terms. *)
Definition all_loaded (W : world) (loaded : table term) : Prop := forall n t, lookup n loaded = Some t -> known W t.

Lemma load_any_spec W first entries : ensures W (load cx (index places) first entries) all_loaded.
Proof.
  enter. eapply ensures_bind.
  - apply (for_each_invariant (fun _ W b => all_loaded W (snd b))); [intros n t; cbn [snd]; now rewrite lookup_blank|].
    intros W1 _ e [n loaded] _ _ L. simpl in L. enter.
    run (normal_form_spec W1 (fun n => if less n first then fun _ w _ =>
      runs machine_in n w else meaning (get (eps cx) n loaded)))
      as t [? _].
    + intros W2 k G2. enter. unfold numbered, get. destruct less; [apply state_spec|].
      destruct lookup eqn:E; [|easy]. apply ensures_give. split; [eauto|easy].
    + apply ensures_give. intros k u. cbn [snd]. rewrite lookup_put. destruct same; [now intros [= <-]|eauto].
  - intros W1 [n loaded] _ L. now apply ensures_give.
Qed.
End Proofs.
