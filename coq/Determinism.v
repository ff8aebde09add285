(** SPEC.md section 7.1: whether an automaton is deterministic, and whether all its states are reachable. *)
From Regcert Require Export Graph.

Definition all_same (l : list N) : bool := match l with [] => true | q :: rest => every (fun r => same q r) rest end.
Definition differ (l : list N) : bool := if all_same l then false else true.
Definition is_empty {A} (l : list A) : bool := match l with [] => true | _ => false end.

(** Files the targets of the edges of [v] under the classes that they read. *)
Definition file_targets (t : by_class (list N)) (v : vertex) : by_class (list N) :=
  fold (fun t '(R, q) => file_under cons q R t) (reading v) t.

Definition has_no_choice (v : vertex) : bool := is_empty (silent v) && all_classes all_same (file_targets (Same []) v).

(** Unlike the failure of [has_no_choice], this finds a letter. *)
Definition has_choice (K : classes) (v : vertex) : bool :=
  let targets := file_targets (Same []) v in
  if is_empty (silent v) then some (fun c => differ (value_at targets c)) (samples_where K differ targets) else true.

Definition is_deterministic (K : classes) (A : automaton) (G : graph) : option bool :=
  if is_empty (initial A) || differ (initial A) then Some false else
  let vs := values G in
  if every has_no_choice vs then Some true else require some (has_choice K) vs in Some false.

Definition targets_in (G : graph) (p : N) : list N :=
  let v := vertex_at G p in map_onto (fun '(_, q) => q) (reading v) (silent v).

Definition all_reachable (fuel : nat) (A : automaton) (G : graph) : option bool :=
  let? (reached, _) := explore (targets_in G) fuel (initial A) in
  let? everything := numbers_below fuel (states A) in
  Some (every (has reached) everything).

Lemma all_same_true l : all_same l = true <-> forall q r, In q l -> In r l -> q = r.
Proof.
  destruct l as [|x l]; [easy|]. simpl. rewrite every_true. setoid_rewrite same_true. split; [|auto].
  intros H q r [<-|<-%H] [<-|<-%H]; reflexivity.
Qed.

Section Proofs.
Variables (K : classes) (alphabet : ranges).
Hypothesis K_fits : fits K alphabet.

Lemma file_targets_spec v t a q :
  In q (value_at (file_targets t v) (class_of K a)) <-> In q (value_at t (class_of K a)) \/ has_edge K v a q.
Proof.
  transitivity (In q (value_at t (class_of K a)) \/ exists e, In e (reading v) /\ snd e = q /\ reads K (fst e) a).
  - unfold file_targets. apply fold_invariant; [clear; firstorder|]. intros done [R x] u _ IH.
    rewrite exists_snoc, value_at_file_under. unfold reads at 2. cbn [fst snd].
    destruct (value_at R); cbn [In]; rewrite IH; intuition congruence.
  - apply or_iff_compat_l. split; [intros ([R ?] & ? & <- & ?); now exists R|intros (R & ? & ?); now exists (R, q)].
Qed.

Lemma leads_path G M p q : shows K alphabet G M ->
  leads (targets_in G) p q <-> exists w, over alphabet w /\ path (steps M) p w q.
Proof.
  intros S. split.
  - induction 1 as [p|p q r I _ (w & O & H)]; [exists []; repeat constructor|].
    apply in_map_onto in I as [([R x] & -> & I)|I%(S (Silent p q))]; [|eauto using path].
    destruct (classic (exists a, reads K R a)) as [[a ?]|]; [|destruct (proj1 (S (Hollow p))); now exists R, q].
    destruct (proj1 (S (Reading p a q))); [now exists R|]. exists (a :: w). split; [now constructor|eauto using path].
  - intros (w & O & H). induction H as [p|p q w r X _ IH|p a q w r X _ IH]; [constructor| |inversion O; subst].
    all: apply leads_on with q; [apply in_map_onto|auto].
    + right. now apply (S (Silent p q)).
    + left. destruct (proj2 (S (Reading p a q))) as (R & ? & _); [easy|]. now exists (R, q).
Qed.

Variables (A : automaton) (G : graph).
Hypothesis G_shows : shows K alphabet G (machine_of A).

Lemma targets_are_moves p a q :
  In q (value_at (file_targets (Same []) (vertex_at G p)) (class_of K a)) <-> contains alphabet a /\
    moves A p (Some a) q.
Proof. rewrite file_targets_spec. pose proof (G_shows (Reading p a q)) as H. cbn -[moves] in *. tauto. Qed.

Theorem is_deterministic_spec b : is_deterministic K A G = Some b -> b = true <-> deterministic alphabet A.
Proof.
  assert (start : is_empty (initial A) || differ (initial A) = false <-> exists start, forall p, In p (initial A) <->
    p = start).
  { unfold differ. pose proof (all_same_true (initial A)) as H. destruct (initial A) as [|x l].
    - split; [easy|]. intros [s X]. now destruct (proj2 (X s)).
    - transitivity (all_same (x :: l) = true); [now destruct all_same|]. rewrite H. split.
      + intros X. exists x. split; [intros; apply X|intros ->]; simpl; auto.
      + now intros [s X] q r ->%X ->%X. }
  unfold is_deterministic, deterministic. rewrite <- start. destruct orb; [intros [= <-]; now split; [|intros []]|].
  cbv zeta.
  destruct every eqn:E; [|destruct some eqn:C; [|easy]]; intros [= <-].
  - assert (H : forall p, has_no_choice (vertex_at G p) = true).
    { intros p. unfold vertex_at, get. destruct lookup eqn:F; [|easy]. apply (proj1 (every_true _ _) E), in_values.
      eauto. }
    split; [intros _|easy]. split; [easy|]. split; intros p; destruct (proj1 (andb_true_iff _ _) (H p)) as [X Y].
    + intros q I%(G_shows (Silent p q)). simpl in I. now destruct (silent _).
    + intros a q r ? ? ?. apply all_classes_sound with (c := class_of K a) in Y.
      apply (proj1 (all_same_true _) Y); now apply targets_are_moves.
  - split; [easy|]. intros (_ & no_silent & one). apply some_true in C as (v & [p F]%in_values & C).
    replace v with (vertex_at G p) in C by (unfold vertex_at, get; now rewrite F). unfold has_choice in C.
    destruct (silent _) as [|q l] eqn:S; [|destruct (no_silent p q); apply (G_shows (Silent p q)); simpl; rewrite S;
      now left].
    apply some_true in C as (c & [a ->]%(samples_real _ _ K_fits) & C). unfold differ in C.
    rewrite (proj2 (all_same_true _)) in C; [easy|]. intros q r []%targets_are_moves []%targets_are_moves. eauto.
Qed.

Theorem all_reachable_spec fuel b : all_reachable fuel A G = Some b ->
  b = true <-> forall q, q < states A -> reachable alphabet A q.
Proof.
  unfold all_reachable. destruct explore as [[reached l]|] eqn:E; [apply explore_spec in E as [E1 E2]|easy].
  destruct numbers_below as [everything|] eqn:N; [intros [= <-]|easy].
  rewrite every_true. setoid_rewrite (in_numbers_below _ _ _ N). setoid_rewrite E1. setoid_rewrite E2.
  setoid_rewrite (fun p q => leads_path G _ p q G_shows). unfold reachable.
  split; intros H q Q; [destruct (H q Q) as (p & ? & w & ? & ?)|destruct (H q Q) as (p & w & ? & ? & ?)]; eauto.
Qed.
End Proofs.
