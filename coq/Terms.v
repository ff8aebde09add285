(** Terms as the checker holds them, and the store that gives equal terms equal numbers.

    A computation on the store is specified by [ensures]. The proofs keep a _world_, which is the set of terms made so
    far. In a world, terms with the same number have the same meaning, so that numbers may be compared for terms. *)
From Regcert Require Export Graph Spans.

Inductive term := Term (id : N) (nullable looks_ahead looks_behind : bool) (shape_of : shape)
with shape :=
| Eps
| Class (R : ranges) (inside outside : region)
| State (q : N)
| Alt (parts : list term)
| And (parts : list term)
| Not (part : term)
| Cat (first rest : term)
| Repeat (part : term) (min : N) (max : option N)
| Ahead (part : term)
| Behind (part : term).

Definition id (t : term) := let (x, _, _, _, _) := t in x.
Definition nullable (t : term) := let (_, x, _, _, _) := t in x.
Definition looks_ahead (t : term) := let (_, _, x, _, _) := t in x.
Definition looks_behind (t : term) := let (_, _, _, x, _) := t in x.
Definition shape_of (t : term) := let (_, _, _, _, x) := t in x.

(** What stays fixed while one goal is checked. *)
Record setting := Setting {
  fuel_of : nat;
  classes_in : classes;
  graph_in : graph;
  (** State q is the term with the number q. The other terms are numbered from here on. *)
  state_count : N;
  (** An unproved hint: any function will do. *)
  hash : list N -> N;
  eps : term;
  void : term;
  all : term
}.

Definition setting_of (fuel : nat) (K : classes) (U : union) (hash : list N -> N) : setting :=
  let n := size U in
  Setting fuel K (vertices U) n hash (Term n true false false Eps)
    (Term (next n) false false false (Alt [])) (Term (next (next n)) true false false (And [])).

(** * The store *)

(** The functions of SPEC.md section 3.2 whose values are remembered. *)
Inductive operation := Guard | Shift | Derive.

(** A value, and the letters for which it is the right one. *)
Record answer := Answer { result : term; valid_on : region }.

Record store := Store {
  next_id : N;
  by_hash : table (list term);
  remembered : table (list (operation * answer))
}.

Definition first_store (cx : setting) : store := Store (next (id (all cx))) blank blank.

Inductive outcome (A : Type) := Done (value : A) (after : store) | Failed.
Arguments Done {A}.
Arguments Failed {A}.

Definition action (A : Type) := store -> outcome A.

Definition give {A} (x : A) : action A := fun s => Done x s.
Definition fail {A} : action A := fun _ => Failed.
Definition bind {A B} (m : action A) (f : A -> action B) : action B :=
  fun s => match m s with Done x s => f x s | Failed => Failed end.

Notation "'let!' x := m 'in' rest" := (bind m (fun x => rest))
  (at level 200, x name, m at level 200, rest at level 200).

(** Changes nothing, but makes extraction give a function that takes the store at once, and builds no closure. *)
Notation "'proc' body" := (fun s : store => body s) (at level 200, only parsing).

Fixpoint for_each {A B} (f : B -> A -> action B) (l : list A) (b : B) : action B :=
  proc match l with [] => give b | x :: rest => let! b := f b x in for_each f rest b end.

(** The results are in reverse. *)
Fixpoint collect {A B} (f : A -> action B) (l : list A) (acc : list B) : action (list B) :=
  proc match l with [] => give acc | x :: rest => let! y := f x in collect f rest (y :: acc) end.

(** * Making a term *)

Fixpoint bounds_onto (R : ranges) (acc : list N) : list N :=
  match R with [] => acc | (low, high) :: R => bounds_onto R (low :: high :: acc) end.

Definition fingerprint (sh : shape) : list N :=
  match sh with
  | Eps => [0]
  | Class R _ _ => 1 :: bounds_onto R []
  | State q => [2; q]
  | Alt ts => 3 :: map_onto id ts []
  | And ts => 4 :: map_onto id ts []
  | Not r => [5; id r]
  | Cat r s => [6; id r; id s]
  | Repeat r min max => 7 :: id r :: min :: match max with Some n => [n] | None => [] end
  | Ahead r => [8; id r]
  | Behind r => [9; id r]
  end.

(** The new term, with what is known of it from its parts. The first flag is SPEC.md's nullable. *)
Definition annotate (n : N) (sh : shape) : term :=
  match sh with
  | Eps => Term n true false false sh
  | Class _ _ _ | State _ => Term n false false false sh
  | Alt ts => Term n (some nullable ts) (some looks_ahead ts) (some looks_behind ts) sh
  | And ts => Term n (every nullable ts) (some looks_ahead ts) (some looks_behind ts) sh
  | Not r => Term n (if nullable r then false else true) (looks_ahead r) (looks_behind r) sh
  | Cat r s => Term n (nullable r && nullable s) (looks_ahead r || looks_ahead s) (looks_behind r || looks_behind s) sh
  | Repeat r min _ => Term n (same min 0 || nullable r) (looks_ahead r) (looks_behind r) sh
  | Ahead r => Term n (nullable r) true (looks_behind r) sh
  | Behind r => Term n (nullable r) (looks_ahead r) true sh
  end.

Fixpoint with_fingerprint (print : list N) (bucket : list term) : option term :=
  match bucket with
  | [] => None
  | t :: rest => if same_numbers print (fingerprint (shape_of t)) then Some t else with_fingerprint print rest
  end.

Definition intern (cx : setting) (sh : shape) : action term := fun s =>
  let print := fingerprint sh in
  let key := hash cx print in
  let bucket := get [] key (by_hash s) in
  match with_fingerprint print bucket with
  | Some t => Done t s
  | None =>
      let t := annotate (next_id s) sh in
      Done t (Store (next (next_id s)) (put key (t :: bucket) (by_hash s)) (remembered s))
  end.

Definition state (cx : setting) (q : N) : action term :=
  proc if less q (state_count cx) then
    match closure (fuel_of cx) (graph_in cx) [q] with
    | Some vs => give (Term q (some final vs) false false (State q))
    | None => fail
    end
  else fail.

(** * Meaning *)

(** A setting, with what it stands for. *)
Class model := Model {
  cx : setting;
  sigma : ranges;
  machine_in : machine;
  classes_fit : fits (classes_in cx) sigma;
  graph_shows : shows (classes_in cx) sigma (graph_in cx) machine_in;
  machine_bounded : stays_below machine_in (state_count cx);
  eps_is : eps cx = Term (state_count cx) true false false Eps;
  void_is : void cx = Term (next (state_count cx)) false false false (Alt []);
  all_is : all cx = Term (next (next (state_count cx))) true false false (And [])
}.

(** In a goal about an action, opens its definition and drops the [proc]. *)
Ltac enter :=
  lazymatch goal with
  | |- ?spec (fun s : store => ?body s) ?Q => change (spec body Q)
  | |- ?spec ?m ?Q => let opened := eval red in m in change (spec opened Q); enter
  end.

Section Meaning.
Context {the_model : model}.

Fixpoint meaning (t : term) : spans :=
  let (_, _, _, _, sh) := t in
  match sh with
  | Eps => empty_span
  | Class R _ _ => fun _ w _ => exists a, w = [a] /\ contains R a
  | State q => fun _ w _ => runs machine_in q w
  | Alt ts => fun p w s => Exists (fun A : spans => A p w s) (map meaning ts)
  | And ts => fun p w s => Forall (fun A : spans => A p w s) (map meaning ts)
  | Not r => fun p w s => ~ meaning r p w s
  | Cat r s => followed_by (meaning r) (meaning s)
  | Repeat r min max => repeated (meaning r) min max
  | Ahead r => ahead (meaning r)
  | Behind r => behind (meaning r)
  end.

Definition any_of (ts : list term) : spans := fun p w s => exists t, In t ts /\ meaning t p w s.
Definition all_of (ts : list term) : spans := fun p w s => forall t, In t ts -> meaning t p w s.

(** The same, one level at a time. *)
Definition means (sh : shape) : spans :=
  match sh with
  | Eps => empty_span
  | Class R _ _ => fun _ w _ => exists a, w = [a] /\ contains R a
  | State q => fun _ w _ => runs machine_in q w
  | Alt ts => any_of ts
  | And ts => all_of ts
  | Not r => fun p w s => ~ meaning r p w s
  | Cat r s => followed_by (meaning r) (meaning s)
  | Repeat r min max => repeated (meaning r) min max
  | Ahead r => ahead (meaning r)
  | Behind r => behind (meaning r)
  end.

Lemma meaning_shape t : meaning t ≡ means (shape_of t).
Proof.
  destruct t as [? ? ? ? []]; try reflexivity; simpl; intros p w s.
  - now rewrite Exists_map, Exists_exists.
  - now rewrite Forall_map, Forall_forall.
Qed.

Lemma meaning_eps : meaning (eps cx) ≡ empty_span.
Proof. now rewrite eps_is. Qed.

Lemma meaning_void p w s : meaning (void cx) p w s <-> False.
Proof. rewrite void_is. apply Exists_nil. Qed.

Lemma meaning_all p w s : meaning (all cx) p w s <-> True.
Proof. rewrite all_is. simpl. split; auto. Qed.

(** * Worlds *)

Definition parts_in (known : term -> Prop) (sh : shape) : Prop :=
  match sh with
  | Eps | State _ => True
  | Class R inside outside => stands_for (classes_in cx) sigma inside R /\ outside = outside_of inside
  | Alt ts | And ts => forall t, In t ts -> known t
  | Not r | Ahead r | Behind r => known r
  | Cat r s => known r /\ known s
  | Repeat r min max => known r /\ at_most min max /\ at_most 1 max
  end.

Definition flags_right (t : term) : Prop :=
  (nullable t = true <-> meaning t [] [] []) /\
  (looks_ahead t = false -> blind_ahead (meaning t)) /\
  (looks_behind t = false -> blind_behind (meaning t)).

Record world := World {
  known : term -> Prop;
  known_same : forall x y, known x -> known y -> id x = id y -> meaning x ≡ meaning y;
  known_parts : forall t, known t -> parts_in known (shape_of t);
  known_flags : forall t, known t -> flags_right t;
  known_eps : known (eps cx);
  known_void : known (void cx);
  known_all : known (all cx);
  known_state : forall q b, q < state_count cx -> (b = true <-> runs machine_in q []) ->
    known (Term q b false false (State q))
}.

Definition all_known (W : world) (ts : list term) : Prop := forall t, In t ts -> known W t.

Definition grows (W W' : world) : Prop := forall t, known W t -> known W' t.

Lemma grows_refl W : grows W W.
Proof. now red. Qed.

Lemma grows_trans W W' W'' : grows W W' -> grows W' W'' -> grows W W''.
Proof. unfold grows. auto. Qed.

Lemma known_nullable W t : known W t -> nullable t = true <-> meaning t [] [] [].
Proof. apply known_flags. Qed.

(** The three operations say the same of different spans: [seen_through] gives the span of the operand that a span of
    the value stands for, and [in_scope] the spans of the value for which that is promised. *)
Definition seen_through (f : operation) (a : N) (A : spans) : spans := fun p w s =>
  match f with Guard => A [] [] w | Shift => A (a :: p) w s | Derive => A [] (a :: w) s end.

Definition in_scope (f : operation) (p s : word) : Prop :=
  match f with Guard => p = [] /\ s = [] | Shift => True | Derive => p = [] end.

Definition is_value (f : operation) (a : N) (A V : spans) : Prop :=
  forall p w s, in_scope f p s -> V p w s <-> seen_through f a A p w s.

Definition covers_letter (R : region) (a : N) : Prop := contains sigma a /\ reads (classes_in cx) R a.

Definition answers (W : world) (f : operation) (A : spans) (x : answer) : Prop :=
  known W (result x) /\ forall a, covers_letter (valid_on x) a -> is_value f a A (meaning (result x)).

Lemma answers_ext W f (A B : spans) x : A ≡ B -> answers W f B x -> answers W f A x.
Proof. intros E [? H]. split; [auto|]. intros a C p w s S. rewrite (H a C p w s S). symmetry. destruct f; apply E. Qed.

Lemma answers_grow W W' f A x : grows W W' -> answers W f A x -> answers W' f A x.
Proof. intros G []. split; auto. Qed.

Record consistent (W : world) (s : store) : Prop := {
  ids_used : forall t, known W t -> id t < next_id s;
  buckets_known : forall key, all_known W (get [] key (by_hash s));
  memory_right : forall n f x, In (f, x) (get [] n (remembered s)) ->
    exists t, known W t /\ id t = n /\ answers W f (meaning t) x
}.

(** If [m] succeeds, its value meets [Q] in some larger world. *)
Definition ensures {A} (W : world) (m : action A) (Q : world -> A -> Prop) : Prop :=
  forall s, consistent W s ->
    match m s with Done x s' => exists W', grows W W' /\ consistent W' s' /\ Q W' x | Failed => True end.

Lemma ensures_give {A} W (x : A) (Q : world -> A -> Prop) : Q W x -> ensures W (give x) Q.
Proof. intros H s C. exists W. auto using grows_refl. Qed.

Lemma ensures_fail {A} W (Q : world -> A -> Prop) : ensures W fail Q.
Proof. easy. Qed.

Lemma ensures_bind {A B} W (m : action A) (f : A -> action B) P Q :
  ensures W m P -> (forall W' x, grows W W' -> P W' x -> ensures W' (f x) Q) -> ensures W (bind m f) Q.
Proof.
  intros Hm Hf s C. specialize (Hm s C). unfold bind. destruct (m s) as [x s'|]; [|easy].
  destruct Hm as (W' & G & C' & X). specialize (Hf W' x G X s' C'). destruct (f x s'); [|easy].
  destruct Hf as (W'' & ? & ?). eauto using grows_trans.
Qed.

Lemma ensures_weaken {A} W (m : action A) (P Q : world -> A -> Prop) :
  ensures W m P -> (forall W' x, grows W W' -> P W' x -> Q W' x) -> ensures W m Q.
Proof. intros Hm H s C. specialize (Hm s C). destruct (m s); [|easy]. destruct Hm as (W' & ? & ? & ?). eauto. Qed.

Lemma for_each_invariant {A B} (I : list A -> world -> B -> Prop) W f l b :
  I [] W b ->
  (forall W' done x b, grows W W' -> In x l -> I done W' b -> ensures W' (f b x) (I (done ++ [x]))) ->
  ensures W (for_each f l b) (I l).
Proof.
  intros start step.
  enough (H : forall W' done b, grows W W' -> I done W' b -> ensures W' (for_each f l b) (I (done ++ l)))
    by apply (H W [] b (grows_refl W) start).
  clear b start. induction l as [|x l IH]; intros W' done b G H; cbn [for_each]; enter.
  - rewrite app_nil_r. now apply ensures_give.
  - eapply ensures_bind; [apply step; simpl; eauto|]. intros W'' b' ? ?.
    change (x :: l) with ([x] ++ l). rewrite app_assoc. apply IH; eauto using grows_trans, in_cons.
Qed.

(** The term is known, and means [A]. *)
Definition denotes (A : spans) (W : world) (t : term) : Prop := known W t /\ meaning t ≡ A.

Lemma denotes_ext W m (A B : spans) : ensures W m (denotes A) -> A ≡ B -> ensures W m (denotes B).
Proof. intros H E. apply (ensures_weaken _ _ _ _ H). intros W' t _ [? X]. split; [auto|]. intros. now rewrite X. Qed.

Lemma collect_spec {A} (F : A -> spans) W f l :
  (forall W' x, grows W W' -> In x l -> ensures W' (f x) (denotes (F x))) ->
  ensures W (collect f l []) (fun W ts => Forall2 (fun x => denotes (F x) W) l (rev ts)).
Proof.
  intros H. assert (E : forall acc s, collect f l acc s = for_each (fun acc x => let! y :=
    f x in give (y :: acc)) l acc s).
  { clear. induction l as [|x l IH]; [easy|]. intros acc s. simpl. unfold bind. destruct (f x s); simpl; auto. }
  intros s. rewrite E. revert s.
  apply (for_each_invariant (fun l W ts => Forall2 (fun x => denotes (F x) W) l (rev ts))); [constructor|].
  intros W' done x ts G I IH. eapply ensures_bind; [eauto|]. intros W'' t G' D.
  apply ensures_give, Forall2_app; [|auto].
  apply (Forall2_weaken _ _ _ _ IH). intros ? ? _ []. split; auto.
Qed.

(** What [collect] gives, as a set. *)
Lemma collected {A} (F : A -> spans) W l ts : Forall2 (fun x => denotes (F x) W) l (rev ts) ->
  all_known W ts /\
  (forall p w s, any_of ts p w s <-> exists x, In x l /\ F x p w s) /\
  (forall p w s, all_of ts p w s <-> forall x, In x l -> F x p w s).
Proof.
  intros H. pose proof (fun x => Forall2_left _ _ _ x H) as L. pose proof (fun t => Forall2_right _ _ _ t H) as R.
  setoid_rewrite <- in_rev in L. setoid_rewrite <- in_rev in R. repeat split.
  - now intros t (? & _ & ? & _)%R.
  - intros (t & (x & ? & _ & E)%R & ?%E). eauto.
  - intros (x & (t & ? & _ & E)%L & ?%E). now exists t.
  - intros X x (t & ? & _ & E)%L. apply E. auto.
  - intros X t (x & ? & _ & E)%R. apply E. auto.
Qed.

(** * Interning is right *)

Lemma parts_in_weaken (P Q : term -> Prop) sh : (forall t, P t -> Q t) -> parts_in P sh -> parts_in Q sh.
Proof. destruct sh; simpl; intuition. Qed.

Lemma bounds_onto_inj R S : bounds_onto R [] = bounds_onto S [] -> R = S.
Proof.
  set (pairs := fix pairs l : ranges := match l with low :: high :: l => (low, high) :: pairs l | _ => [] end).
  assert (P : forall R acc, pairs (bounds_onto R acc) = rev R ++ pairs acc).
  { intros T. induction T as [|[] T IH]; intros acc; simpl; now rewrite ?IH, <- ?app_assoc. }
  intros E%(f_equal pairs). rewrite !P, !app_nil_r in E. now rewrite <- (rev_involutive R), E, rev_involutive.
Qed.

Lemma same_ids W ts us t : all_known W ts -> all_known W us -> map_onto id ts [] = map_onto id us [] ->
  In t ts -> exists u, In u us /\ meaning t ≡ meaning u.
Proof.
  intros T U E I. assert (X : In (id t) (map_onto id us [])) by (rewrite <- E; apply in_map_onto; eauto).
  apply in_map_onto in X as [(u & ? & ?)|[]]. exists u. split; [auto|]. apply (known_same W); auto.
Qed.

Lemma same_fingerprint W x y :
  parts_in (known W) x -> parts_in (known W) y -> fingerprint x = fingerprint y -> means x ≡ means y.
Proof.
  pose proof (known_same W) as S.
  destruct x, y; try discriminate; simpl; intros X Y E; try injection E as E; intros p w s.
  - easy.
  - now rewrite (bounds_onto_inj _ _ E).
  - now subst.
  - split; intros (t & I & H); [apply (same_ids W _ _ _ X Y) in I|apply (same_ids W _ _ _ Y X) in I]; auto.
    all: destruct I as (u & ? & M); exists u; now rewrite <- M.
  - split; intros H t I; [apply (same_ids W _ _ _ Y X) in I|apply (same_ids W _ _ _ X Y) in I]; auto.
    all: destruct I as (u & ? & ->); auto.
  - now rewrite (S _ _ X Y E).
  - apply followed_by_ext; apply S; tauto.
  - replace max0 with max by (destruct max, max0; congruence). subst. apply repeated_ext, S; tauto.
  - unfold ahead. now rewrite (S _ _ X Y E).
  - unfold behind. now rewrite (S _ _ X Y E).
Qed.

Definition is_state (sh : shape) : Prop := match sh with State _ => True | _ => False end.

Lemma annotate_shape n sh : shape_of (annotate n sh) = sh /\ id (annotate n sh) = n.
Proof. now destruct sh. Qed.

Lemma some_false {A} (f : A -> bool) l x : some f l = false -> In x l -> f x = false.
Proof. rewrite <- !not_true_iff_false, some_true. eauto. Qed.

(** This holds part 1 of the lemma in SPEC.md. *)
Lemma annotate_flags W n sh : parts_in (known W) sh -> ~ is_state sh -> flags_right (annotate n sh).
Proof.
  intros P NS. pose proof (known_nullable W) as Null.
  assert (BA : forall t, known W t -> looks_ahead t = false -> blind_ahead (meaning t)) by apply known_flags.
  assert (BB : forall t, known W t -> looks_behind t = false -> blind_behind (meaning t)) by apply known_flags.
  enough (H : let t := annotate n sh in (nullable t = true <-> means sh [] [] []) /\
    (looks_ahead t = false -> blind_ahead (means sh)) /\ (looks_behind t = false -> blind_behind (means sh))).
  { unfold flags_right, blind_ahead, blind_behind. setoid_rewrite meaning_shape.
    now rewrite (proj1 (annotate_shape n sh)). }
  destruct sh; simpl in *; (split; [|split]); try easy; try (intros _; red; auto; fail).
  - split; [easy|now intros (? & ? & _)].
  - rewrite some_true. split; intros (t & ? & ?%Null); auto; now exists t.
  - intros H p w s s' (t & ? & ?). exists t. split; [auto|]. eapply BA; eauto using some_false.
  - intros H p p' w s (t & ? & ?). exists t. split; [auto|]. eapply BB; eauto using some_false.
  - rewrite every_true. split; intros H t ?; apply Null; auto.
  - intros H p w s s' X t ?. eapply BA; eauto using some_false.
  - intros H p p' w s X t ?. eapply BB; eauto using some_false.
  - rewrite <- Null by auto. now destruct (nullable part).
  - intros H p w s s' X Y. eapply X, BA; eauto.
  - intros H p p' w s X Y. eapply X, BB; eauto.
  - now rewrite followed_by_nil, andb_true_iff, !Null.
  - intros []%orb_false_iff. apply followed_by_blind_ahead; now apply BA.
  - intros []%orb_false_iff. apply followed_by_blind_behind; now apply BB.
  - now rewrite repeated_nil, orb_true_iff, same_true, Null.
  - intros H. now apply repeated_blind_ahead, BA.
  - intros H. now apply repeated_blind_behind, BB.
  - unfold ahead. rewrite Null; tauto.
  - intros H p p' w s []. split; [auto|]. eapply BB; eauto.
  - unfold behind. rewrite Null; tauto.
  - intros H p w s s' []. split; [auto|]. eapply BA; eauto.
Qed.

Lemma with_fingerprint_spec print bucket t :
  with_fingerprint print bucket = Some t -> In t bucket /\ print = fingerprint (shape_of t).
Proof.
  induction bucket as [|u rest IH]; simpl; [easy|].
  destruct same_numbers eqn:E; [intros [= <-]; auto using same_numbers_eq|tauto].
Qed.

Lemma world_with W t : (forall u, known W u -> id u < id t) -> parts_in (known W) (shape_of t) -> flags_right t ->
  exists W', forall u, known W' u <-> known W u \/ u = t.
Proof.
  intros fresh P F. unshelve eexists (World (fun u => known W u \/ u = t) _ _ _ _ _ _ _).
  all: cbv beta; auto using known_eps, known_void, known_all, known_state; try reflexivity.
  - intros x y [X| ->] [Y| ->] E; [now apply (known_same W)|apply fresh in X; lia|apply fresh in Y; lia|easy].
  - intros u H. apply (parts_in_weaken (known W)); [auto|]. destruct H as [| ->]; auto using known_parts.
  - intros u [| ->]; eauto using known_flags.
Qed.

Lemma intern_spec W sh : parts_in (known W) sh -> ~ is_state sh -> ensures W (intern cx sh) (denotes (means sh)).
Proof.
  intros P NS s C. unfold intern. destruct with_fingerprint as [t|] eqn:E.
  - apply with_fingerprint_spec in E as [K%(buckets_known W s C) E].
    exists W. split; [apply grows_refl|]. split; [auto|]. split; [auto|]. intros. rewrite meaning_shape.
    apply (same_fingerprint W); auto using known_parts.
  - destruct (annotate_shape (next_id s) sh) as [S I], C as [C1 C2 C3].
    destruct (world_with W (annotate (next_id s) sh)) as [W' H]; rewrite ?S, ?I; eauto using annotate_flags.
    assert (G : grows W W') by (intros u ?; apply H; auto).
    exists W'. split; [auto|]. split; split; cbn [next_id by_hash remembered].
    + rewrite next_eq. intros u [?%C1| ->]%H; lia.
    + intros key u. rewrite get_put, H. destruct same; [intros [<-|?%C2]|intros ?%C2]; auto.
    + intros n f x (u & ? & ? & ?)%C3. eauto 6 using answers_grow.
    + apply H. auto.
    + intros. now rewrite meaning_shape, S.
Qed.

Lemma state_spec W q : ensures W (state cx q) (denotes (fun _ w _ => runs machine_in q w)).
Proof.
  enter. destruct (less_spec q (state_count cx)); [|easy]. destruct closure as [vs|] eqn:E; [|easy].
  apply ensures_give. split; [|easy]. apply known_state; [auto|].
  apply (closure_spec _ _ _ _ graph_shows) in E as [_ E]. rewrite some_true. specialize (E [] I). simpl in E.
  rewrite <- E.
  split; [now intros (? & [<-|[]] & ?)|eauto].
Qed.

Lemma first_store_consistent : exists W, consistent W (first_store cx).
Proof.
  set (first t := t = eps cx \/ t = void cx \/ t = all cx \/
    exists q b, t = Term q b false false (State q) /\ q < state_count cx /\ (b = true <-> runs machine_in q [])).
  unshelve eexists (World first _ _ _ _ _ _ _); [..|split; cbn [known first_store next_id by_hash remembered]].
  all: unfold first; try tauto; try (intros; rewrite get_blank in *; easy); rewrite ?eps_is, ?void_is, ?all_is.
  - intros x y [->|[->|[->|(? & ? & -> & ? & _)]]] [->|[->|[->|(? & ? & -> & ? & _)]]]; cbn [id]; rewrite ?next_eq.
    all: intros E; try lia; now subst.
  - now intros t [->|[->|[->|(? & ? & -> & _)]]].
  - intros t [->|[->|[->|(? & ? & ->
      & _ & ?)]]]; (split; [|split; intros _; red]); simpl; rewrite ?Exists_nil; auto; try easy.
    all: now setoid_rewrite Exists_nil.
  - eauto 9.
  - intros t [->|[->|[->|(? & ? & -> & ? & _)]]]; cbn [id]; rewrite ?next_eq; lia.
Qed.
End Meaning.

#[global] Hint Resolve known_eps known_void known_all grows_refl : core.

(** Moves all that is known of the world [W] to the larger one that [G] speaks of. *)
Ltac move_on G :=
  match type of G with grows ?W ?W' =>
    repeat match goal with
    | H : known W _ |- _ => apply G in H
    | H : all_known W ?ts |- _ => let H' := fresh in
        assert (H' : all_known W' ts) by (intros ? ?; apply G, H; assumption); clear H; rename H' into H
    | H : answers W _ _ _ |- _ => apply (answers_grow W W' _ _ _ G) in H
    | H : grows _ W |- _ => apply (fun X => grows_trans _ W W' X G) in H
    end
  end.

(** Runs the first action of a [let!] by its specification, and names its value and what is known of it. *)
Tactic Notation "run" uconstr(spec) "as" simple_intropattern(x) simple_intropattern(facts) :=
  let G := fresh "G" in
  eapply ensures_bind; [eapply spec; eauto|cbv beta; intros ? x G facts; move_on G].

(** The same for the last action. *)
Tactic Notation "finish" uconstr(spec) "as" simple_intropattern(x) simple_intropattern(facts) :=
  let G := fresh "G" in
  eapply ensures_weaken; [eapply spec; eauto|cbv beta; intros ? x G facts; move_on G].
