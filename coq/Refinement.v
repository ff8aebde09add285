(** SPEC.md section 7.2: a trace of splits proves that no two states of a DFA have the same language. *)
From Regcert Require Export Determinism Mirror.

(** [listed] has the states of the block, and may still have some that left it. [count] only saves work: with a wrong
    count the check could fail, but not pass. *)
Record block := Block { count : N; listed : list N }.

(** Block 0 is that of the dead states. *)
Record partition := Partition { block_numbers : table N; blocks : table block; unused : N }.

Definition block_of (P : partition) (q : N) : N := get 0 q (block_numbers P).
Definition no_block : block := Block 0 [].
Definition block_at (P : partition) (b : N) : block := get no_block b (blocks P).

Definition set_block (P : partition) (b : N) (B : block) : partition :=
  Partition (block_numbers P) (put b B (blocks P)) (unused P).

(** Moves the states to a new block. *)
Definition separate (P : partition) (group : list N) : partition :=
  let b := unused P in
  Partition (fold (fun t q => put q b t) group (block_numbers P))
    (put b (Block (fold (fun n _ => next n) group 0) (onto group (listed (block_at P b)))) (blocks P)) (next b).

(** Parts the states of [group] from the others of their block [b], if it has others. *)
Definition split_block (P : partition) (found : N * list N) : partition :=
  let (b, group) := found in
  let group := values (by_key (fun q => q) group) in
  let B := block_at P b in
  match fold (fun n _ => previous n) group (count B) with
  | N0 => P
  | others => separate (set_block P b (Block others (listed B))) group
  end.

Definition by_block (P : partition) (S : list N) : table (N * list N) :=
  fold (fun t q => let b := block_of P q in
  put b (b, q :: match lookup b t with Some (_, l) => l | None => [] end) t) S blank.

(** Splits every block into the states that are in [S] and those that are not. *)
Definition split_blocks (P : partition) (S : list N) : partition := fold split_block (values (by_block P S)) P.

(** The states of block [b], and the partition with that block's list cleaned. *)
Definition states_in (P : partition) (b : N) : list N * partition :=
  let B := block_at P b in
  let stayed q := same (block_of P q) b in
  if every stayed (listed B) then (listed B, P)
  else let l := keep stayed (listed B) in (l, set_block P b (Block (count B) l)).

(** [back] is the graph of the mirror image, whose edges lead to the sources. *)
Definition split_by (K : classes) (back : graph) (P : partition) (splitter : N) : option partition :=
  match block_of P splitter with
  | N0 => None
  | b =>
      let (B, P) := states_in P b in
      let sources := fold (fun t q => file_targets t (vertex_at back q)) B (Same []) in
      Some (fold (fun P c => split_blocks P (value_at sources c)) (samples_where K (fun l =>
        if is_empty l then false else true) sources) P)
  end.

Definition is_alone (P : partition) (q : N) : bool :=
  let b := block_of P q in every (fun p =>
    if same p q then true else if same (block_of P p) b then false else true) (listed (block_at P b)).

(** The conditions [splitter] and [singletons]. *)
Definition refines (fuel : nat) (K : classes) (A : automaton) (splitters : list N) : option bool :=
  let? back := graph_of_one K (mirror_automaton A) in
  let? (_, live) := explore (targets_in back) fuel (accepting A) in
  let? everything := numbers_below fuel (states A) in
  let start := split_blocks (separate (Partition blank (put 0 (Block 0 everything) blank) 1) live) (accepting A) in
  let? P := try_fold (split_by K back) splitters start in
  Some (every (is_alone P) everything).

Section Proofs.
Variables (K : classes) (alphabet : ranges) (A : automaton).
Hypotheses (K_fits : fits K alphabet) (A_well_formed : well_formed A) (A_deterministic : deterministic alphabet A).

Definition live (q : N) : Prop := exists w, over alphabet w /\ state_accepts A q w.

Definition twins (p q : N) : Prop := p < states A /\ q < states A /\ same_language alphabet A p q.

Lemma twins_sym p q : twins p q -> twins q p.
Proof. intros (? & ? & H). split; [|split]; auto. intros w O. symmetry. auto. Qed.

(** A set by which it is safe to split: it parts no twins, and has no dead state. *)
Definition safe (S : list N) : Prop := (forall p q, twins p q -> In p S -> In q S) /\ (forall q, In q S -> live q).

Record good (P : partition) : Prop := {
  twins_together : forall p q, twins p q -> block_of P p = block_of P q;
  all_listed : forall q, q < states A -> In q (listed (block_at P (block_of P q)));
  dead_apart : forall q, block_of P q <> 0 -> live q
}.

Lemma set_block_good P b B : good P ->
  (forall q, block_of P q = b -> In q (listed (block_at P b)) -> In q (listed B)) -> good (set_block P b B).
Proof.
  intros [T L D] H. split; auto. intros q Q%L. change (block_of (set_block P b B) q) with (block_of P q).
  unfold block_at. cbn [blocks set_block]. rewrite get_put. destruct (same_spec (block_of P q) b) as [<-|]; auto.
Qed.

Lemma separate_good P group : good P -> safe group -> good (separate P group).
Proof.
  intros [T L D] [closed alive].
  assert (B : forall q, In q group /\ block_of (separate P group) q = unused P \/
                        ~ In q group /\ block_of (separate P group) q = block_of P q).
  { intros q. unfold block_of. cbn [separate block_numbers]. apply fold_invariant; [auto|]. intros done x t _ IH.
    rewrite in_snoc, get_put. destruct (same_spec q x); tauto. }
  split.
  - intros p q H. destruct (B p) as [[X ->]|[X ->]], (B q) as [[Y ->]|[Y ->]]; auto; exfalso; eauto using twins_sym.
  - intros q Q%L. unfold block_at at 1. cbn [separate blocks]. rewrite get_put.
    destruct (B q) as [[X ->]|[X ->]]; (destruct same_spec with (n := unused P) (m := unused P); [|easy]).
    + apply in_onto. auto.
    + destruct (same_spec (block_of P q) (unused P)) as [<-|]; [apply in_onto|]; auto.
  - intros q. destruct (B q) as [[X ->]|[X ->]]; auto.
Qed.

Lemma split_block_good P b group : good P -> safe group -> good (split_block P (b, group)).
Proof.
  intros G S. unfold split_block. destruct fold; [auto|]. apply separate_good; [now apply set_block_good|].
  assert (E : forall q, In q (values (by_key (fun q => q) group)) <-> In q group).
  { intros q. rewrite in_values. split; [now intros [k []%by_key_sound]|]. intros [y Y]%(by_key_complete (fun q => q)).
    exists q. now destruct (by_key_sound _ _ _ _ Y) as [_ <-]. }
  unfold safe. now setoid_rewrite E.
Qed.

Lemma split_good P S : good P -> safe S -> good (split_blocks P S).
Proof.
  intros G [closed alive]. apply (fold_invariant (fun _ => good)); [auto|]. intros _ [b group] Q [k F]%in_values GQ.
  apply split_block_good; [auto|].
  assert (E : forall q, In q match lookup k (by_block P S) with Some (_, l) => l | None => [] end <-> In q S /\
    block_of P q = k).
  { intros q. unfold by_block. apply fold_invariant; [rewrite lookup_blank; simpl; tauto|]. intros done x t _ IH.
    cbv zeta.
    rewrite lookup_put, in_snoc.
    destruct (same_spec k (block_of P x)) as [E|]; [rewrite <- E|]; cbn [In]; rewrite IH; intuition congruence. }
  rewrite F in E. split; [|now intros q [?%alive _]%E]. intros p q H [? <-]%E. apply E.
  split; [eauto|symmetry; now apply twins_together].
Qed.

Lemma states_in_spec P b B Q : good P -> b <> 0 -> states_in P b = (B, Q) -> safe B /\ good Q.
Proof.
  intros G N E. assert (H : good Q /\ forall q, In q B <-> In q (listed (block_at P b)) /\ block_of P q = b).
  { unfold states_in in E. destruct every eqn:S; injection E as <- <-.
    - split; [auto|]. intros q. rewrite every_true in S. split; [|tauto]. split; [|apply same_true]; auto.
    - split; [apply set_block_good; [auto|]; cbn [listed]|]; intros q; rewrite in_keep, same_true; tauto. }
  destruct H as [? H]. split; [split|auto].
  - intros p q T [_ <-]%H. apply H. rewrite (twins_together P G p q T). split; [apply G, T|auto].
  - intros q [_ <-]%H. now apply (dead_apart P).
Qed.

Lemma accepts_nil p : state_accepts A p [] <-> In p (accepting A).
Proof.
  split; [|exists p; auto using Stay]. intros (q & H & ?). inversion H; subst; [auto|].
  exfalso. eapply A_deterministic. eassumption.
Qed.

Lemma accepts_cons p a w : state_accepts A p (a :: w) <-> exists q, moves A p (Some a) q /\ state_accepts A q w.
Proof.
  unfold state_accepts. split; [|intros (q & ? & r & ? & ?); eauto using Read]. intros (r & H & ?).
  inversion H; subst; [|eauto].
  exfalso. eapply A_deterministic. eassumption.
Qed.

(** The argument of SPEC.md: the sources of the edges on one letter into a safe set are a safe set. *)
Lemma sources_safe a B S : safe B ->
  (forall p, In p S <-> exists q, In q B /\ contains alphabet a /\ moves A p (Some a) q) -> safe S.
Proof.
  intros [closed alive] E. split.
  - intros p p' (_ & _ & H) (q & I & Sa & M)%E. apply E.
    assert (through : forall p q w, moves A p (Some a) q -> state_accepts A p (a :: w) <-> state_accepts A q w).
    { intros x y w X. rewrite accepts_cons. split; [|eauto]. intros (z & Z & ?).
      now rewrite (proj2 (proj2 A_deterministic) x a y z). }
    destruct (alive q I) as (w & O & X).
    apply (through p q w M), H, accepts_cons in X as (q' & M' & _); [|now constructor].
    exists q'. split; [|auto]. apply (closed q); [|auto]. split; [now apply A_well_formed in M|].
    split; [now apply A_well_formed in M'|].
    intros v V. rewrite <- (through _ _ v M), <- (through _ _ v M'). apply H. now constructor.
  - intros p (q & (w & ? & ?)%alive & ? & ?)%E. exists (a :: w). split; [now constructor|]. apply accepts_cons. eauto.
Qed.

Lemma split_by_good back P splitter Q : shows K alphabet back (machine_of (mirror_automaton A)) ->
  good P -> split_by K back P splitter = Some Q -> good Q.
Proof.
  intros shown G. unfold split_by. destruct (block_of P splitter) as [|b]; [easy|].
  destruct states_in as [B P'] eqn:E. apply states_in_spec in E as [S G']; [|easy..]. intros [= <-].
  apply (fold_invariant (fun _ => good)); [auto|]. intros _ c R [a ->]%(samples_real _ _ K_fits) GR.
  apply split_good; [auto|]. apply (sources_safe a B _ S). intros p. apply fold_invariant; [simpl; clear; firstorder|].
  intros done q t _ IH. rewrite exists_snoc, file_targets_spec, IH, <- moves_mirror.
  apply or_iff_compat_l, (shown (Reading q a p)).
Qed.

Theorem refines_spec fuel splitters : refines fuel K A splitters = Some true -> forall p q, twins p q -> p = q.
Proof.
  unfold refines. destruct graph_of_one as [back|] eqn:B; [apply (graph_of_one_shows K alphabet K_fits) in
  B as [_ B]|easy].
  destruct explore as [[seen alive]|] eqn:E; [apply explore_spec in E as [_ E]|easy].
  destruct numbers_below as [everything|] eqn:N; [pose proof (in_numbers_below _ _ _ N) as All|easy].
  cbv zeta. destruct try_fold as [P|] eqn:F; [|easy]. intros [= alone].
  assert (Live : forall q, In q alive <-> live q).
  { intros q. rewrite E. setoid_rewrite (fun p q => leads_path K alphabet back _ p q B). split.
    - intros (r & ? & w & O%Forall_rev & H). exists (rev w). split; [auto|]. exists r.
      now rewrite <- path_mirror, rev_involutive.
    - intros (w & O%Forall_rev & r & H%path_mirror & ?). eauto. }
  apply (try_fold_invariant (fun _ => good)) in F; [| |eauto using split_by_good].
  - intros p q T. rewrite every_true in alone. specialize (alone q (proj2 (All q) (proj1 (proj2 T)))).
    unfold is_alone in alone. rewrite every_true, <- (twins_together P F p q T) in alone.
    specialize (alone p (all_listed P F p (proj1 T))). destruct (same_spec p q); [auto|].
    now destruct (same_spec (block_of P p) (block_of P p)).
  - apply split_good; [apply separate_good|]; split.
    + intros p q _. unfold block_of. cbn [block_numbers]. now rewrite !get_blank.
    + intros q Q. unfold block_of, block_at. cbn [block_numbers blocks]. rewrite get_blank. now apply All.
    + intros q. unfold block_of. cbn [block_numbers]. now rewrite get_blank.
    + intros p q (_ & _ & H) (w & O & ?)%Live. apply Live. exists w. now rewrite <- (H w O).
    + apply Live.
    + intros p q (_ & _ & H). rewrite <- !accepts_nil. apply H. constructor.
    + intros q ?%accepts_nil. exists []. split; [constructor|auto].
Qed.
End Proofs.
