(** The states and edges of the claim's automata as one graph, numbered as in SPEC.md section 4.2. *)
From Regcert Require Export Letters.

(** What one state can do. *)
Record vertex := Vertex { final : bool; silent : list N; reading : list (region * N) }.

Definition graph := table vertex.

Definition idle_vertex : vertex := Vertex false [] [].

Definition vertex_at (G : graph) (q : N) : vertex := get idle_vertex q G.

(** An automaton as mathematics: its steps and its accepting states. *)
Record machine := Machine { steps : N -> option N -> N -> Prop; stops : N -> Prop }.

Definition machine_of (A : automaton) : machine := Machine (moves A) (fun q => In q (accepting A)).

Definition runs (M : machine) (p : N) (w : word) : Prop := exists q, path (steps M) p w q /\ stops M q.

(** * Building the graph *)

(** A graph in which one vertex is not yet filed. Edges mostly come by source, so this saves most updates. *)
Record draft := Draft { open_state : N; open_vertex : vertex; filed : graph }.

Definition reopen (G : graph) (p : N) : draft := Draft p (vertex_at G p) G.

Definition finished (D : draft) : graph := put (open_state D) (open_vertex D) (filed D).

Definition revise (D : draft) (p : N) (f : vertex -> vertex) : draft :=
  let (_, v, G) := if same p (open_state D) then D else reopen (finished D) p in Draft p (f v) G.

Definition mark_final (D : draft) (q : N) : draft := revise D q (fun v => Vertex true (silent v) (reading v)).

Definition add_silent (D : draft) (p q : N) : draft :=
  revise D p (fun v => Vertex (final v) (q :: silent v) (reading v)).

Definition add_reading (D : draft) (p : N) (R : region) (q : N) : draft :=
  revise D p (fun v => Vertex (final v) (silent v) ((R, q) :: reading v)).

(** An edge that reads no letter of the alphabet is left out. *)
Definition add_edge (number : N -> option N) (regions : table region) (D : draft) (e : edge) : option draft :=
  let? p := number (source e) in
  let? q := number (target e) in
  match label e with
  | None => Some (add_silent D p q)
  | Some l => let? R := lookup l regions in Some (if is_nowhere R then D else add_reading D p R q)
  end.

(** [number] gives each state of [A] its number in the graph, and refuses what is no state of [A]. *)
Definition add_automaton (K : classes) (number : N -> option N) (G : graph) (A : automaton) : option graph :=
  let? regions := try_map (classify K) (labels A) in
  let regions := index regions in
  let? D := try_fold (add_edge number regions) (edges A) (reopen G 0) in
  let? D := try_fold (fun D q => let? q := number q in Some (mark_final D q)) (accepting A) D in
  Some (finished D).

Definition own_number (A : automaton) (q : N) : option N := require less q (states A) in Some q.

Definition graph_of_one (K : classes) (A : automaton) : option graph := add_automaton K (own_number A) blank A.

(** The numbers from [offset] on, and the first that is left. A table lets all edges share the sums. *)
Definition numbering (fuel : nat) (offset : N) (A : automaton) : option ((N -> option N) * N) :=
  match offset with
  | N0 => Some (own_number A, states A)
  | _ =>
      let? (sums, beyond) :=
        count_up fuel (fun '(sums, sum) q => Some (put q sum sums, next sum)) 0 (states A) (blank, offset) in
      Some (fun q => lookup q sums, beyond)
  end.

(** Where one automaton lies in the graph. *)
Record place := Place { number_of : N -> option N; starts : list N }.

Record union := Union { vertices : graph; size : N; places : list place }.

Definition add_to_union (fuel : nat) (K : classes) (U : union) (A : automaton) : option union :=
  let? (number, beyond) := numbering fuel (size U) A in
  let? G := add_automaton K number (vertices U) A in
  let? starts := try_map number (initial A) in
  Some (Union G beyond (Place number starts :: places U)).

Definition union_of (fuel : nat) (K : classes) (automata : list automaton) : option union :=
  let? U := try_fold (add_to_union fuel K) automata (Union blank 0 []) in
  Some (Union (vertices U) (size U) (reverse (places U))).

(** The vertices of all states that ε-moves reach from [from]. *)
Definition closure (fuel : nat) (G : graph) (from : list N) : option (list vertex) :=
  let? (_, reached) := explore (fun q => silent (vertex_at G q)) fuel from in
  Some (map_onto (vertex_at G) reached []).

(** * The graph shows the automata *)

Section Proofs.
Variables (K : classes) (alphabet : ranges).
Hypothesis K_fits : fits K alphabet.

Definition has_edge (v : vertex) (a q : N) : Prop := exists R, In (R, q) (reading v) /\ reads K R a.

(** The facts that can be read off a graph. [Hollow] is an edge without a letter, which no graph of ours has. *)
Inductive fact := Final (p : N) | Silent (p q : N) | Reading (p a q : N) | Hollow (p : N).

Definition in_graph (G : graph) (f : fact) : Prop :=
  match f with
  | Final p => final (vertex_at G p) = true
  | Silent p q => In q (silent (vertex_at G p))
  | Reading p a q => has_edge (vertex_at G p) a q
  | Hollow p => exists R q, In (R, q) (reading (vertex_at G p)) /\ ~ exists a, reads K R a
  end.

Definition in_machine (M : machine) (f : fact) : Prop :=
  match f with
  | Final p => stops M p
  | Silent p q => steps M p None q
  | Reading p a q => contains alphabet a /\ steps M p (Some a) q
  | Hollow _ => False
  end.

Definition shows (G : graph) (M : machine) : Prop := forall f, in_graph G f <-> in_machine M f.

Lemma in_blank f : ~ in_graph blank f.
Proof. destruct f; simpl; unfold has_edge, vertex_at; rewrite get_blank; simpl; firstorder discriminate. Qed.

Lemma in_reopen G p f : in_graph (finished (reopen G p)) f <-> in_graph G f.
Proof.
  assert (E : forall x, vertex_at (finished (reopen G p)) x = vertex_at G x).
  { intros x. unfold vertex_at at 1, finished. rewrite get_put. simpl. now destruct (same_spec x p) as [->|]. }
  destruct f; simpl; now rewrite E.
Qed.

Lemma vertex_revise D p f x :
  vertex_at (finished (revise D p f)) x = if same x p then f (vertex_at (finished D) x) else vertex_at (finished D) x.
Proof.
  destruct D as [q v G]. unfold revise, reopen, finished, vertex_at. cbn [open_state].
  destruct (same_spec p q) as [->|]; cbn [open_state open_vertex filed]; rewrite !get_put.
  - now destruct same.
  - now destruct (same_spec x p) as [->|].
Qed.

Ltac revised p f :=
  destruct f as [x|x y|x a y|x]; simpl; unfold has_edge; rewrite vertex_revise;
  (destruct (same_spec x p); [subst x; simpl|]).

Lemma in_mark_final D p f : in_graph (finished (mark_final D p)) f <-> in_graph (finished D) f \/ f = Final p.
Proof. unfold mark_final. revised p f; intuition congruence. Qed.

Lemma in_add_silent D p q f : in_graph (finished (add_silent D p q)) f <-> in_graph (finished D) f \/ f = Silent p q.
Proof. unfold add_silent. revised p f; intuition congruence. Qed.

Lemma in_add_reading D p R q f : (exists a, reads K R a) ->
  in_graph (finished (add_reading D p R q)) f <->
  in_graph (finished D) f \/ exists a, f = Reading p a q /\ reads K R a.
Proof.
  intros inhabited. unfold add_reading. revised p f.
  all: try (split; [tauto|intros [|(? & ? & ?)]; [assumption|congruence]]).
  - split; [intros (S & [[= <- <-]|] & ?)|intros [(S & ? & ?)|(? & [= <- <-] & ?)]]; eauto.
  - split; [intros (S & ? & [[= <- <-]|] & ?)|intros [(S & ? & ? & ?)|(? & [=] & _)]]; eauto 6. easy.
Qed.

(** All the states that [A] mentions exist. *)
Definition well_formed (A : automaton) : Prop :=
  (forall p x q, moves A p x q -> p < states A /\ q < states A) /\ (forall q, In q (accepting A) -> q < states A).

Definition numbers_from (offset : N) (A : automaton) (number : N -> option N) : Prop :=
  forall q g, number q = Some g -> q < states A /\ g = offset + q.

Definition moved_by (offset : N) (A : automaton) : machine :=
  Machine (fun g x h => exists p q, g = offset + p /\ h = offset + q /\ moves A p x q)
          (fun g => exists p, g = offset + p /\ In p (accepting A)).

Definition edge_fact (offset : N) (A : automaton) (e : edge) (f : fact) : Prop :=
  match label e with
  | None => f = Silent (offset + source e) (offset + target e)
  | Some l => exists a R, f = Reading (offset + source e) a (offset + target e) /\
                          entry_at (labels A) l = Some R /\ contains alphabet a /\ contains R a
  end.

Lemma add_edge_spec offset A number regions D e D' :
  numbers_from offset A number -> try_map (classify K) (labels A) = Some regions ->
  add_edge number (index regions) D e = Some D' ->
  (source e < states A /\ target e < states A) /\
  forall f, in_graph (finished D') f <-> in_graph (finished D) f \/ edge_fact offset A e f.
Proof.
  unfold add_edge, edge_fact. intros numbers classified%try_map_spec E.
  destruct (number (source e)) eqn:P; [apply numbers in P as [? ->]|easy].
  destruct (number (target e)) eqn:Q; [apply numbers in Q as [? ->]|easy].
  split; [auto|]. intros f. destruct (label e) as [l|]; [|injection E as <-; apply in_add_silent].
  rewrite lookup_index in E. destruct (entry_at regions l) as [S|] eqn:L; [injection E as <-|easy].
  apply (Forall2_entry _ _ _ _ _ classified) in L as (R & -> & C).
  pose proof (classify_exact _ _ K_fits _ _ C) as exact. destruct (is_nowhere S) eqn:N.
  - split; [auto|]. intros [|(a & ? & _ & [= <-] & X%exact)]; [auto|]. now apply reads_nowhere in X.
  - rewrite in_add_reading by (eapply classify_inhabited; eauto). apply or_iff_compat_l.
    split; [intros (a & ? & ?%exact)|intros (a & ? & ? & [= <-] & ?%exact)]; eauto.
Qed.

Lemma add_automaton_spec offset A number G G' :
  numbers_from offset A number -> add_automaton K number G A = Some G' ->
  well_formed A /\ forall f, in_graph G' f <-> in_graph G f \/ in_machine (moved_by offset A) f.
Proof.
  unfold add_automaton. intros numbers E. destruct try_map as [regions|] eqn:classified; [|easy].
  destruct (try_fold _ (edges A)) as [D1|] eqn:E1; [|easy]. rename E into E2.
  destruct (try_fold _ (accepting A)) as [D2|] eqn:E; [injection E2 as <-|easy].
  apply (try_fold_invariant (fun es D =>
    (forall e, In e es -> source e < states A /\ target e < states A) /\
    forall f, in_graph (finished D) f <-> in_graph G f \/ exists e, In e es /\ edge_fact offset A e f)) in
    E1 as [inside E1].
  2: { split; [easy|]. intros f. rewrite in_reopen. split; [auto|now intros [|(? & [] & _)]]. }
  2: { intros es e H H' _ [I IH] [? X]%(add_edge_spec offset A); auto.
       split; [intros ? [| ->]%in_snoc; auto|]. intros f. rewrite exists_snoc, X, IH. tauto. }
  apply (try_fold_invariant (fun qs D => (forall q, In q qs -> q < states A) /\
    forall f, in_graph (finished D) f <->
              in_graph (finished D1) f \/ exists q, In q qs /\ f = Final (offset + q))) in E as [finals E].
  2: { split; [easy|]. intros f. split; [auto|now intros [|(? & [] & _)]]. }
  2: { intros qs q H H' _ [I IH] X. destruct (number q) eqn:Q; [apply numbers in Q as [? ->]|easy]. injection X as <-.
       split; [intros ? [| ->]%in_snoc; auto|]. intros f. rewrite exists_snoc, in_mark_final, IH. tauto. }
  split.
  - split; [|auto]. intros p [a|] q; simpl; [intros (? & ? & X & _)|intros X]; apply (inside _ X).
  - intros f. rewrite E, E1, or_assoc. apply or_iff_compat_l. split.
    + intros [([p [l|] q] & ? & X)|(q & ? & ->)]; [destruct X as (a & R & -> & ? & ? & ?)|rewrite X|]; simpl; eauto 10.
    + destruct f; simpl; [intros (q & -> & ?); eauto| | |easy].
      * intros (? & ? & -> & -> & ?). left. eexists. split; [eassumption|reflexivity].
      * intros (? & ? & ? & -> & -> & l & R & ? & ? & ?). left. eexists. split; [eassumption|]. now exists a, R.
Qed.

Lemma own_number_spec A : numbers_from 0 A (own_number A).
Proof. unfold own_number. intros q g. destruct (less_spec q (states A)); now intros [= <-]. Qed.

Lemma graph_of_one_shows A G : graph_of_one K A = Some G -> well_formed A /\ shows G (machine_of A).
Proof.
  intros [? E]%(add_automaton_spec 0); [|apply own_number_spec]. split; [auto|]. intros f.
  rewrite E. pose proof (in_blank f) as B. transitivity (in_machine (moved_by 0 A) f); [tauto|]. clear.
  destruct f; cbn -[moves]; [| |apply and_iff_compat_l|easy]; (split; [|eauto]).
  - now intros (? & -> & ?).
  - now intros (? & ? & -> & -> & ?).
  - now intros (? & ? & -> & -> & ?).
Qed.

Lemma numbering_spec fuel offset A number beyond :
  numbering fuel offset A = Some (number, beyond) -> numbers_from offset A number /\ beyond = offset + states A.
Proof.
  unfold numbering. destruct offset as [|o]; [intros [= <- <-]; auto using own_number_spec|].
  generalize (N.pos o). intros offset. destruct count_up as [[sums sum]|] eqn:E; [intros [= <- <-]|easy].
  apply (count_up_invariant (fun n b =>
    (forall q g, lookup q (fst b) = Some g -> q < n /\ g = offset + q) /\ snd b = offset + n)) in E; [exact E| |].
  - split; [intros q g; cbn [fst]; now rewrite lookup_blank|simpl; lia].
  - intros i [t s] b' [IH S] [= <-]. cbn [fst snd] in *. split; [|rewrite next_eq; lia].
    intros q g. rewrite lookup_put. destruct (same_spec q i); [intros [= <-]|intros ?%IH]; lia.
Qed.

(** From [offset] on, the machine [M] is a copy of [A] that no step leaves. *)
Definition lies_at (M : machine) (offset : N) (A : automaton) : Prop :=
  well_formed A /\ forall p, p < states A ->
    (forall x h, steps M (offset + p) x h <-> exists q, h = offset + q /\ moves A p x q) /\
    (stops M (offset + p) <-> In p (accepting A)).

Lemma lies_at_runs M offset A p w : lies_at M offset A -> p < states A -> runs M (offset + p) w <-> state_accepts A p w.
Proof.
  intros [[inside _] copy] P. split.
  - remember (offset + p) as g eqn:E. intros (h & H & F). revert p P E.
    induction H as [g|g g' w h S _ IH|g a g' w h S _ IH]; intros p P ->.
    { exists p. split; [constructor|now apply copy]. }
    all: apply copy in S as (q & -> & S); [|auto]; destruct (IH F q) as (r & ? & ?); [now apply inside in S|auto|].
    all: exists r; eauto using path.
  - intros (r & H & F). induction H as [p|p q w r S _ IH|p a q w r S _ IH].
    { exists (offset + p). split; [constructor|now apply copy]. }
    all: destruct IH as (h & X & ?); [now apply inside in S|auto|]; exists h; split; [|auto].
    + eapply Skip; [apply copy; eauto|exact X].
    + eapply Read; [apply copy; eauto|exact X].
Qed.

Definition stays_below (M : machine) (n : N) : Prop :=
  (forall p x q, steps M p x q -> p < n /\ q < n) /\ (forall p, stops M p -> p < n).

Definition placed (M : machine) (A : automaton) (P : place) : Prop :=
  (forall q g, number_of P q = Some g -> q < states A /\ forall w, runs M g w <-> state_accepts A q w) /\
  (forall w, (exists g, In g (starts P) /\ runs M g w) <-> automaton_accepts A w).

Theorem union_of_spec fuel automata U : union_of fuel K automata = Some U ->
  exists M, shows (vertices U) M /\ stays_below M (size U) /\ Forall2 (placed M) automata (places U).
Proof.
  unfold union_of. destruct try_fold as [V|] eqn:E; [intros [= <-]|easy]. simpl. rewrite reverse_eq.
  apply (try_fold_invariant (fun automata U => exists M, shows (vertices U) M /\ stays_below M (size U) /\
    Forall2 (fun A P => exists offset, offset + states A <= size U /\ lies_at M offset A /\
                          numbers_from offset A (number_of P) /\ try_map (number_of P) (initial A) = Some (starts P))
            automata (rev (places U)))) in E.
  - destruct E as (M & ? & ? & F). exists M. split; [|split]; auto. apply (Forall2_weaken _ _ _ _ F).
    intros A P _ (offset & _ & L & numbers & S%try_map_spec).
    assert (X : forall q g, number_of P q = Some g -> q < states A /\ forall w, runs M g w <-> state_accepts A q w).
    { intros q g [? ->]%numbers. auto using lies_at_runs. }
    split; [exact X|]. intros w. split; intros (x & I & R).
    + apply (Forall2_right _ _ _ _ S) in I as (q & ? & [_ Q]%X). exists q. now rewrite <- Q.
    + apply (Forall2_left _ _ _ _ S) in I as (g & ? & [_ Q]%X). exists g. now rewrite Q.
  - exists (Machine (fun _ _ _ => False) (fun _ => False)). split; [|now repeat constructor].
    intros f. pose proof (in_blank f). destruct f; simpl in *; tauto.
  - clear E V. intros done A U U' _ (M & shown & [B1 B2] & F) E. unfold add_to_union in E.
    destruct numbering as [[number beyond]|] eqn:N; [apply numbering_spec in N as [numbers ->]|easy].
    destruct add_automaton as [G|] eqn:S; [apply (add_automaton_spec (size U)) in S as [WF S]; auto|easy].
    destruct try_map as [from|] eqn:T; [injection E as <-|easy]. pose proof WF as [W1 W2].
    exists (Machine (fun p x q => steps M p x q \/ steps (moved_by (size U) A) p x q)
                    (fun p => stops M p \/ stops (moved_by (size U) A) p)).
    split; [|split]; cbn [vertices size places rev].
    + intros f. rewrite S, (shown f). destruct f; simpl; tauto.
    + split; [intros p x q [?%B1|(? & ? & -> & -> & ?%W1)]|intros p [?%B2|(? & -> & ?%W2)]]; lia.
    + apply Forall2_app; [apply (Forall2_weaken _ _ _ _ F)|repeat constructor].
      * intros A' P _ (offset & ? & [? copy] & ?). exists offset. split; [lia|]. split; [|auto]. split; [auto|].
        intros p Hp. destruct (copy p Hp) as [C1 C2]. simpl. split; [intros x h; rewrite <- C1|rewrite <- C2].
        -- split; [|auto]. intros [|(? & ? & ? & _)]; [auto|lia].
        -- split; [|auto]. intros [|(? & ? & _)]; [auto|lia].
      * exists (size U). split; [lia|]. split; [|auto]. split; [auto|]. intros p _. simpl. split; split.
        -- intros [?%B1|(p' & q & ? & ? & ?)]; [lia|]. replace p with p' by lia. eauto.
        -- intros (q & ? & ?). eauto 6.
        -- intros [?%B2|(p' & ? & ?)]; [lia|]. now replace p with p' by lia.
        -- eauto.
Qed.

(** * Closures *)

(** The vertex accepts [w] without an ε-move first, where [L] gives the languages of the targets of its edges. *)
Definition directly (L : N -> word -> Prop) (v : vertex) (w : word) : Prop :=
  match w with [] => final v = true | a :: w => exists q, has_edge v a q /\ L q w end.

Definition starts_in_alphabet (w : word) : Prop := match w with [] => True | a :: _ => contains alphabet a end.

Variables (G : graph) (M : machine).
Hypothesis G_shows : shows G M.

Lemma runs_unfold p w : starts_in_alphabet w ->
  runs M p w <-> exists q, leads (fun q => silent (vertex_at G q)) p q /\ directly (runs M) (vertex_at G q) w.
Proof.
  intros S. split.
  - intros (r & H & F). induction H as [p|p q w r X _ IH|p a q w r X H _].
    + exists p. split; [constructor|]. now apply (G_shows (Final p)).
    + destruct IH as (x & ? & ?); auto. exists x. split; [|auto]. apply leads_on with q; [|auto].
      now apply (G_shows (Silent p q)).
    + exists p. split; [constructor|]. exists q. split; [now apply (G_shows (Reading p a q))|now exists r].
  - intros (q & H & D). induction H as [p|p q r X%(G_shows (Silent p q)) _ IH].
    + destruct w as [|a w]; [exists p; split; [constructor|now apply (G_shows (Final p))]|].
      destruct D as (q & [_ ?]%(G_shows (Reading p a q)) & r & ? & ?). exists r. eauto using path.
    + destruct (IH D) as (x & ? & ?). exists x. eauto using path.
Qed.

Lemma runs_step p w : starts_in_alphabet w ->
  runs M p w <-> directly (runs M) (vertex_at G p) w \/ exists q, In q (silent (vertex_at G p)) /\ runs M q w.
Proof.
  intros S. rewrite (runs_unfold p w S). split.
  - intros (r & H & ?). destruct H as [|p q r]; [auto|]. right. exists q. rewrite runs_unfold; eauto.
  - intros [|(q & ? & (r & ? & ?)%runs_unfold)]; eauto using leads.
Qed.

Lemma closure_spec fuel from vs : closure fuel G from = Some vs ->
  (forall v, In v vs -> exists q, v = vertex_at G q) /\
  forall w, starts_in_alphabet w -> (exists p, In p from /\ runs M p w) <-> exists v, In v vs /\ directly (runs M) v w.
Proof.
  unfold closure. destruct explore as [[seen reached]|] eqn:E; [intros [= <-]|easy].
  apply explore_spec in E as [_ E]. split; [intros v [(q & ? & _)|[]]%in_map_onto; eauto|]. intros w S. split.
  - intros (p & ? & (q & ? & ?)%runs_unfold); auto. exists (vertex_at G q). split; [|auto].
    apply in_map_onto. left. exists q. rewrite E. eauto.
  - intros (v & [(q & <- & (p & ? & ?)%E)|[]]%in_map_onto & ?). exists p. rewrite runs_unfold; eauto.
Qed.
End Proofs.
