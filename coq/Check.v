(** SPEC.md sections 7.3 and 8: which evidence settles which goal, the checker, and the theorem that it is sound. *)
From Regcert Require Export Words Relations Refinement.

Inductive evidence :=
| ByWord (w : word)
| ByRelation (rel : pair_relation)
| ByRefinement (splitters : list N)
| ByTwins (first second : N) (rel : pair_relation)
| ByInspection.

(** All that the checker is given besides the claim. None of it is trusted. *)
Record proof := Proof {
  given_fuel : nat;
  given_hash : list N -> N;
  (** One for each goal. *)
  pieces : list (evidence * class_hint)
}.

Definition verdict_of (b : bool) : verdict := if b then Holds else Refuted.

Section Goals.
Variables (fuel : nat) (hash : list N -> N) (K : classes).

(** Runs an action on a new store, in which the states are those of the claim's automata. *)
Definition with_terms {A} (c : claim) (m : setting -> table place -> action A) : option A :=
  let? U := union_of fuel K (automata c) in
  let cx := setting_of fuel K U hash in
  match m cx (index (places U)) (first_store cx) with Done x _ => Some x | Failed => None end.

(** Runs an action on the normal forms of two entries of the claim's table. *)
Definition with_sides {A} (c : claim) (l r : N) (m : setting -> table place -> term -> term -> action A) : option A :=
  with_terms c (fun cx places => proc
    let! loaded := load cx places 0 (terms c) in
    let! x := numbered cx 0 loaded l in let! y := numbered cx 0 loaded r in m cx places x y).

Definition sides_accept (c : claim) (l r : N) (w : word) : option (bool * bool) :=
  with_sides c l r (fun cx _ x y => proc
    let! a := accepts_word cx w x in if same l r then give (a, a) else let! b := accepts_word cx w y in give (a, b)).

Inductive comparison := AreEqual | IsIncluded | AreDisjoint.

(** The condition [counterexample]. *)
Definition refutes (kind : comparison) (a b : bool) : bool :=
  match kind, a, b with
  | AreEqual, true, false | AreEqual, false, true | IsIncluded, true, false | AreDisjoint, true, true => true
  | _, _, _ => false
  end.

Definition prove_comparison (c : claim) (kind : comparison) (l r : N) (rel : pair_relation) : option unit :=
  with_sides c l r (fun cx places x y => proc
    match kind with
    | AreEqual => relation_proves cx places rel x y true
    | IsIncluded => relation_proves cx places rel x y false
    | AreDisjoint => let! both := make_and cx [x; y] in relation_proves cx places rel both (void cx) false
    end).

Definition compare_sides (c : claim) (kind : comparison) (l r : N) (e : evidence) : option verdict :=
  match e with
  | ByWord w => let? (a, b) := sides_accept c l r w in require refutes kind a b in Some Refuted
  | ByRelation rel => let? _ := prove_comparison (if backward rel then mirror c else c) kind l r rel in Some Holds
  | _ => None
  end.

Definition prove_twins (c : claim) (n first second : N) (rel : pair_relation) : option unit :=
  if same first second || backward rel then None else
  with_terms c (fun cx places => proc
    match (let? P := lookup n places in let? p := number_of P first in let? q := number_of P second in Some (p, q)) with
    | Some (p, q) => let! x := state cx p in let! y := state cx q in relation_proves cx places rel x y true
    | None => fail
    end).

(** Whether the automaton is deterministic, and all its states are reachable. *)
Definition has_no_defect (A : automaton) : option bool :=
  let? G := graph_of_one K A in
  let? is_dfa := is_deterministic K A G in if is_dfa then all_reachable fuel A G else Some false.

Definition settle_minimal (c : claim) (n : N) (e : evidence) : option verdict :=
  let? A := item (automata c) n in
  match e with
  | ByInspection => let? fine := has_no_defect A in if fine then None else Some Refuted
  | ByTwins first second rel => let? _ := prove_twins c n first second rel in Some Refuted
  | ByRefinement splitters =>
      let? fine := has_no_defect A in require fine in
      let? apart := refines fuel K A splitters in require apart in Some Holds
  | _ => None
  end.

(** A term is empty if it is disjoint from itself, and and(t, t) is t. *)
Definition settle (c : claim) (g : goal) (e : evidence) : option verdict :=
  match g with
  | Equiv l r => compare_sides c AreEqual l r e
  | Subset l r => compare_sides c IsIncluded l r e
  | Disjoint l r => compare_sides c AreDisjoint l r e
  | Empty t => compare_sides c AreDisjoint t t e
  | Match t w => match e with ByInspection => let? (a, _) := sides_accept c t t w in Some (verdict_of a) | _ => None end
  | Deterministic n =>
      match e with
      | ByInspection =>
          let? A := item (automata c) n in let? G := graph_of_one K A in
          let? is_dfa := is_deterministic K A G in Some (verdict_of is_dfa)
      | _ => None
      end
  | Minimal n => settle_minimal c n e
  end.
End Goals.

Fixpoint settle_all (c : claim) (p : proof) (gs : list goal) (es : list (evidence * class_hint)) (acc : list verdict)
    : option (list verdict) :=
  match gs, es with
  | [], [] => Some (reverse acc)
  | g :: gs, (e, hint) :: es =>
      let? K := classes_of (alphabet c) hint in
      let? v := settle (given_fuel p) (given_hash p) K c g e in settle_all c p gs es (v :: acc)
  | _, _ => None
  end.

Definition says_holds (v : verdict) : bool := match v with Holds => true | Refuted => false end.

Definition check (c : claim) (stated : verdict) (p : proof) : option (list verdict) :=
  let? verdicts := settle_all c p (goals c) (pieces p) [] in
  match stated, every says_holds verdicts with Holds, true | Refuted, false => Some verdicts | _, _ => None end.

(** * Soundness *)

Section Proofs.
Variables (fuel : nat) (hash : list N -> N) (K : classes).

Lemma with_terms_spec {A} c m (x : A) (Q : A -> Prop) : fits K (alphabet c) -> with_terms fuel hash K c m = Some x ->
  (forall (the_model : model) places W, sigma = alphabet c -> Forall2 (placed machine_in) (automata c) places ->
     ensures W (m cx (index places)) (fun _ => Q)) -> Q x.
Proof.
  unfold with_terms. intros F E H. destruct union_of as [U|] eqn:EU; [|easy].
  apply (union_of_spec K _ F) in EU as (M & shown & bounded & all_placed).
  set (the_model := Model (setting_of fuel K U hash) (alphabet c) M F shown bounded eq_refl eq_refl eq_refl).
  destruct (@first_store_consistent the_model) as [W C]. specialize (H the_model _ W eq_refl all_placed _ C).
  cbv zeta in E. cbn [cx the_model] in H. destruct (m _ _ _); [injection E as <-|easy].
  now destruct H as (? & _ & _ & ?).
Qed.

Definition is_side {the_model : model} (c : claim) (n : N) (W : world) (t : term) : Prop :=
  known W t /\ forall w, language c n w <-> over sigma w /\ meaning t [] w [].

Lemma with_sides_spec {A} c l r m (x : A) (Q : A -> Prop) :
  fits K (alphabet c) -> with_sides fuel hash K c l r m = Some x ->
  (forall (the_model : model) places W x y, Forall2 (placed machine_in) (automata c) places ->
     is_side c l W x -> is_side c r W y -> ensures W (m cx (index places) x y) (fun _ => Q)) -> Q x.
Proof.
  intros F E H. apply (with_terms_spec _ _ _ Q F E). intros the_model places W S P. enter.
  run load_claim_spec as loaded L. run numbered_in_claim as a [? MA].
  eapply ensures_bind; [eapply numbered_in_claim, loaded_grow; eauto|]. intros W1 b G1 [? MB].
  apply H; [auto|split; [auto|]..]; intros w; now rewrite S, ?MA, ?MB.
Qed.

Lemma sides_accept_spec c l r w a b : fits K (alphabet c) -> sides_accept fuel hash K c l r w = Some (a, b) ->
  (a = true <-> language c l w) /\ (b = true <-> language c r w).
Proof.
  intros F E. apply (with_sides_spec _ _ _ _ _ (fun x => (fst x = true <-> language c l w) /\ (snd x = true <->
    language c r w)) F E).
  intros the_model places W x y _ [? X] [? Y]. enter. run accepts_word_spec as a' []. destruct (same_spec l r) as [<-|].
  - apply ensures_give. rewrite X. simpl. tauto.
  - run accepts_word_spec as b' []. apply ensures_give. rewrite X, Y. simpl. tauto.
Qed.

Definition compares (kind : comparison) (P Q : Prop) : Prop :=
  match kind with AreEqual => P <-> Q | IsIncluded => P -> Q | AreDisjoint => ~ (P /\ Q) end.

Lemma prove_comparison_spec c kind l r rel u :
  fits K (alphabet c) -> prove_comparison fuel hash K c kind l r rel = Some u ->
  forall w, compares kind (language c l w) (language c r w).
Proof.
  intros F E. apply (with_sides_spec _ _ _ _ _ (fun _ =>
    forall w, compares kind (language c l w) (language c r w)) F E).
  intros the_model places W x y P [? X] [? Y]. enter.
  destruct kind; [| |run make_and_spec as both [? B]; [now apply two_known|]].
  all: finish relation_proves_spec as v R; intros w; specialize (R w); simpl; rewrite X, Y.
  - intuition.
  - tauto.
  - rewrite B, all_of_two, meaning_void in R. tauto.
Qed.

Lemma compare_sides_spec c kind l r e v : fits K (alphabet c) -> compare_sides fuel hash K c kind l r e = Some v ->
  is_right v (forall w, compares kind (language c l w) (language c r w)).
Proof.
  intros F E. destruct e as [w|rel| | |]; try easy; simpl in E.
  - destruct sides_accept as [[a b]|] eqn:S; [apply sides_accept_spec in S; [|auto]|easy].
    destruct refutes eqn:R; [injection E as <-|easy]. intros H. specialize (H w).
    destruct kind, a, b; try easy; simpl in H; intuition congruence.
  - destruct prove_comparison eqn:S; [injection E as <-|easy]. intros w. destruct (backward rel).
    + apply prove_comparison_spec with (w := rev w) in S; [|auto].
      destruct kind; simpl in *; now rewrite !language_mirror in S.
    + eapply prove_comparison_spec; eauto.
Qed.

Lemma prove_twins_spec c n A p q rel u : fits K (alphabet c) -> entry_at (automata c) n = Some A ->
  prove_twins fuel hash K c n p q rel = Some u -> p <> q /\ twins (alphabet c) A p q.
Proof.
  unfold prove_twins. intros F EA E. destruct (same_spec p q), (backward rel); try easy. split; [auto|].
  apply (with_terms_spec _ _ _ (fun _ => twins (alphabet c) A p q) F E). clear E. intros the_model places W S P.
  enter. rewrite lookup_index. destruct (entry_at places n) as [X|] eqn:EX; [|easy].
  apply (Forall2_entry _ _ _ _ _ P) in EX as (A' & EA' & numbers & _). replace A' with A in * by congruence.
  destruct (number_of X p) eqn:Ep; [apply numbers in Ep as [? Lp]|easy].
  destruct (number_of X q) eqn:Eq; [apply numbers in Eq as [? Lq]|easy].
  run state_spec as x [? Mx]. run state_spec as y [? My]. finish relation_proves_spec as v R.
  split; [|split]; auto. intros w. specialize (R w). rewrite Mx, My, Lp, Lq, S in R. intuition.
Qed.

Lemma has_no_defect_spec alphabet A b : fits K alphabet -> has_no_defect fuel K A = Some b ->
  well_formed A /\ (b = true <-> deterministic alphabet A /\ forall q, q < states A -> reachable alphabet A q).
Proof.
  unfold has_no_defect. intros F E.
  destruct graph_of_one as [G|] eqn:EG; [apply (graph_of_one_shows _ _ F) in EG as [? S]|easy].
  split; [auto|]. destruct is_deterministic as [d|] eqn:D; [apply (is_deterministic_spec _ _ F _ _ S) in D|easy].
  destruct d; [apply (all_reachable_spec _ _ _ _ S) in E|injection E as <-]; intuition discriminate.
Qed.

Lemma settle_minimal_spec c n A e v : fits K (alphabet c) -> entry_at (automata c) n = Some A ->
  settle_minimal fuel hash K c n e = Some v -> is_right v (minimal (alphabet c) A).
Proof.
  unfold settle_minimal, minimal. intros F EA. rewrite item_eq, EA. destruct e as [| |splitters|p q rel|]; try easy.
  - destruct has_no_defect as [[]|] eqn:D; try easy. apply (has_no_defect_spec _ _ _ F) in D as [WF fine].
    destruct (proj1 fine eq_refl) as [D R].
    destruct refines as [[]|] eqn:E; try easy. intros [= <-]. split; [|split]; auto.
    intros p q ? ? ?. now apply (refines_spec _ _ _ F WF D _ _ E).
  - destruct prove_twins eqn:E; [intros [= <-]|easy]. apply (prove_twins_spec _ _ A) in E as (? & ? & ? & ?); auto.
    intros (_ & _ & ?). auto.
  - destruct has_no_defect as [[]|] eqn:D; try easy. apply (has_no_defect_spec _ _ _ F) in D as [_ D].
    intros [= <-] (? & ? & _). now enough (false = true) by easy; apply D.
Qed.

Lemma is_right_ext v (P Q : Prop) : is_right v P -> (P <-> Q) -> is_right v Q.
Proof. destruct v; simpl; tauto. Qed.

Lemma verdict_of_right b P : (b = true <-> P) -> is_right (verdict_of b) P.
Proof. destruct b; simpl; intuition congruence. Qed.

Lemma settle_spec c g e v : fits K (alphabet c) -> settle fuel hash K c g e = Some v -> is_right v (holds c g).
Proof.
  intros F E. destruct g as [l r|l r|l r|t|t w|n|n]; cbn [settle] in E; try apply (compare_sides_spec _ _ _ _ _ _ F E).
  - apply (is_right_ext _ _ _ (compare_sides_spec _ _ _ _ _ _ F E)). simpl. split; intros H w; specialize (H w); tauto.
  - destruct e; try easy. destruct sides_accept as [[a b]|] eqn:S; [injection E as <-|easy].
    apply verdict_of_right. now apply sides_accept_spec in S.
  - destruct e; try easy. simpl. rewrite <- item_eq. destruct item as [A|]; [|easy].
    destruct graph_of_one as [G|] eqn:EG; [apply (graph_of_one_shows _ _ F) in EG as [_ S]|easy].
    destruct is_deterministic as [d|] eqn:D; [apply (is_deterministic_spec _ _ F _ _ S) in D|easy].
    injection E as <-. apply verdict_of_right. rewrite D. split; [eauto|now intros (? & [= <-] & ?)].
  - simpl. destruct (entry_at (automata c) n) as [A|] eqn:EA; [|unfold settle_minimal in E; now rewrite item_eq, EA in
    E].
    apply (is_right_ext _ _ _ (settle_minimal_spec _ _ _ _ _ F EA E)). split; [eauto|now intros (? & [= <-] & ?)].
Qed.
End Proofs.

Lemma settle_all_spec c p verdicts gs : forall es acc, settle_all c p gs es acc = Some verdicts ->
  exists vs, verdicts = rev acc ++ vs /\ Forall2 (fun g v => is_right v (holds c g)) gs vs.
Proof.
  induction gs as [|g gs IH]; intros [|[e hint] es] acc E; try easy; simpl in E.
  - injection E as <-. exists []. now rewrite reverse_eq, app_nil_r.
  - destruct classes_of as [K|] eqn:F; [apply classes_of_fits in F|easy].
    destruct settle as [v|] eqn:S; [apply settle_spec in S; [|auto]|easy].
    apply IH in E as (vs & -> & ?). exists (v :: vs). simpl. rewrite <- app_assoc. auto.
Qed.

Theorem check_sound : sound check.
Proof.
  intros c stated p verdicts E. unfold check in E. destruct settle_all as [vs|] eqn:S; [|easy].
  apply settle_all_spec in S as (vs' & <-%eq_sym & H). simpl in E.
  assert (overall : every says_holds vs' = true <-> forall g, In g (goals c) -> holds c g).
  { rewrite every_true. split.
    - intros X g (v & ?%X & ?)%(Forall2_left _ _ _ _ H). now destruct v.
    - intros X v (g & ?%X & ?)%(Forall2_right _ _ _ _ H). now destruct v. }
  destruct stated, (every says_holds vs'); try easy; injection E as <-; (split; [auto|]); simpl; now rewrite <- overall.
Qed.
