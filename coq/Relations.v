(** SPEC.md sections 6.1 and 6.2: a relation proves an inclusion or an equivalence. *)
From Regcert Require Export Derivatives Entries.

(** A hint, with the ways that it serves. *)
Record use := Use { used_pair : N; serves_forth : bool; serves_back : bool }.

Record set_pair := SetPair { left_set : N; right_set : N; symmetric : bool }.

(** The long lists are given as functions of the index, so that they need not be in memory all at once. *)
Record pair_relation := Relation {
  backward : bool;
  own_terms : list entry;
  own_labels : list ranges;
  set_at : N -> list N;
  pair_count : N;
  pair_at : N -> set_pair;
  (** Each with the number of its label. *)
  hints_of : N -> list (N * use);
  conclusion : list use;
  (** An unproved hint: the entries of [own_terms] that occur in sets. *)
  terms_in_sets : list N
}.

(** * Pairs and chains

    This part sees only the numbers of terms. [key] gives the number of the normal form of a member of a set, and
    [side] the vertices that say what the members of a set can do. *)

(** Whether a set holds a nullable term, and its derivative by each class. *)
Record successors := Successors { accepts_empty : bool; derivatives : by_class set }.

Section Pairs.
Variables (rel : pair_relation) (regions : table region) (all_key : N) (key : N -> N) (side :
  list N -> option (list vertex)).

Fixpoint holds_all (T : set) (members : list N) : bool :=
  match members with [] => true | n :: rest => if has T (key n) then holds_all T rest else false end.

Definition covers (T : set) (members : list N) : bool := holds_all T members || has T all_key.

Definition gain (T : set) (members : list N) : set := fold (fun T n => add (key n) T) members T.

Definition apply_hint (T : set) (u : use) : option set :=
  require less (used_pair u) (pair_count rel) in
  let (l, r, both) := pair_at rel (used_pair u) in
  if covers T (set_at rel r) then Some (gain T (set_at rel l))
  else require both && covers T (set_at rel l) in Some (gain T (set_at rel r)).

(** The hints that serve the way lead from [T] to [U]. *)
Fixpoint chain (forth : bool) (hints : list use) (T U : set) : bool :=
  match hints with
  | [] => within U T || has T all_key
  | u :: hints =>
      if (if forth then serves_forth u else serves_back u)
      then match apply_hint T u with Some T => chain forth hints T U | None => false end
      else chain forth hints T U
  end.

Definition file_edges (t : by_class set) (v : vertex) : by_class set :=
  fold (fun t '(R, q) => file_under add q R t) (reading v) t.

Definition successors_of (n : N) : option successors :=
  let? vs := side (set_at rel n) in Some (Successors (some final vs) (fold file_edges vs (Same blank))).

Definition hints_by_class (p : N) : by_class (list use) :=
  fold (fun t '(l, u) => file_under cons u (get nowhere l regions) t) (reverse (hints_of rel p)) (Same []).

(** The conditions [acceptance] and [step], for one way. *)
Definition way_holds (forth : bool) (hints : by_class (list use)) (smaller larger : successors) : bool :=
  (if accepts_empty smaller then accepts_empty larger else true) &&
  all_classes (fun '(U, (T, hints)) => is_blank U || chain forth hints T U)
    (pair_classes (derivatives smaller) (pair_classes (derivatives larger) hints)).

(** [last] is the right side of the pair before, which is often the same. *)
Definition check_pair (last : option (N * successors)) (p : N) : option (option (N * successors)) :=
  let (l, r, both) := pair_at rel p in
  let? X := successors_of l in
  let? Y := match last with Some (n, Y) => if same n r then Some Y else successors_of r | None => successors_of r end in
  let hints := hints_by_class p in
  require way_holds true hints X Y && (if both then way_holds false hints Y X else true) in Some (Some (r, Y)).

Definition pairs_hold (fuel : nat) : bool :=
  match count_up fuel check_pair 0 (pair_count rel) None with Some _ => true | None => false end.

(** ** The theorem of section 6.2, for any languages [L] of the numbers that the vertices describe *)

Variables (K : classes) (alphabet : ranges) (L : N -> word -> Prop).

Definition in_set (T : set) (w : word) : Prop := exists k, has T k = true /\ L k w.
Definition in_members (members : list N) (w : word) : Prop := exists n, In n members /\ L (key n) w.

Hypothesis all_accepts : forall w, L all_key w.
Hypothesis side_spec : forall members vs w, side members = Some vs -> starts_in_alphabet alphabet w ->
  in_members members w <-> exists v, In v vs /\ directly K L v w.

Definition pair_true (w : word) (p : set_pair) : Prop :=
  let X := in_members (set_at rel (left_set p)) w in let Y := in_members (set_at rel (right_set p)) w in
  (X -> Y) /\ (symmetric p = true -> Y -> X).

Definition pairs_true (w : word) : Prop := forall p, p < pair_count rel -> pair_true w (pair_at rel p).

Lemma covers_sound T members w : covers T members = true -> in_members members w -> in_set T w.
Proof.
  intros [H|H]%orb_true_iff (n & I & ?); [exists (key n)|now exists all_key]. split; [|auto].
  induction members as [|m rest IH]; [easy|]. simpl in H. destruct (has T (key m)) eqn:E; [|easy].
  destruct I as [<-|]; auto.
Qed.

Lemma gain_sound T members w : in_set (gain T members) w -> in_set T w \/ in_members members w.
Proof.
  unfold gain, in_members. apply fold_invariant; [auto|].
  intros done n U _ IH (k & [->|H]%has_add & ?); rewrite exists_snoc; [auto|].
  destruct IH; [now exists k|auto..].
Qed.

Lemma chain_sound w forth U hints : pairs_true w -> forall T, chain forth hints T U = true -> in_set U w -> in_set T w.
Proof.
  intros P. induction hints as [|u hints IH]; simpl; intros T H X.
  - destruct X as (k & ? & ?). apply orb_true_iff in H as [|]; [exists k; eauto using within_sound|now exists all_key].
  - destruct (if forth then _ else _); [|auto]. destruct apply_hint as [T'|] eqn:E; [|easy]. specialize (IH T' H X).
    unfold apply_hint in E. destruct (less_spec (used_pair u) (pair_count rel)) as [[F B]%P|]; [|easy].
    destruct (pair_at rel _) as [l r both]. simpl in F, B. destruct (covers T (set_at rel r)) eqn:C.
    + injection E as <-. apply gain_sound in IH as [|]; eauto using covers_sound.
    + clear C. destruct andb eqn:C; [apply andb_true_iff in C as []|easy]. injection E as <-.
      apply gain_sound in IH as [|]; eauto using covers_sound.
Qed.

Lemma file_edges_spec v t a q :
  has (value_at (file_edges t v) (class_of K a)) q = true <->
    has (value_at t (class_of K a)) q = true \/ has_edge K v a q.
Proof.
  transitivity (has (value_at t (class_of K a)) q = true \/ exists e, In e (reading v) /\ snd e = q /\
    reads K (fst e) a).
  - unfold file_edges. apply fold_invariant; [clear; firstorder|]. intros done [R x] u _ IH.
    rewrite exists_snoc, value_at_file_under. unfold reads at 2. cbn [fst snd].
    destruct (value_at R); rewrite ?has_add, IH; intuition congruence.
  - apply or_iff_compat_l. split; [intros ([R ?] & ? & <- & ?); now exists R|intros (R & ? & ?); now exists (R, q)].
Qed.

Lemma successors_spec n X : successors_of n = Some X ->
  (in_members (set_at rel n) [] <-> accepts_empty X = true) /\
  forall a w, contains alphabet a -> in_members (set_at rel n) (a :: w) <->
    in_set (value_at (derivatives X) (class_of K a)) w.
Proof.
  unfold successors_of. destruct side as [vs|] eqn:E; [intros [= <-]|easy]. cbn [accepts_empty derivatives]. split.
  - now rewrite (side_spec _ _ [] E I), some_true.
  - intros a w S. rewrite (side_spec _ _ (a :: w) E S). apply fold_invariant.
    + split; [now intros (? & [] & _)|]. intros (k & H & _). cbn [value_at] in H. now rewrite has_blank in H.
    + intros done v t _ IH. rewrite exists_snoc, IH. unfold in_set. setoid_rewrite file_edges_spec. simpl.
      split; [intros [(k & ? & ?)|(k & ? & ?)]|intros (k & [|] & ?)]; eauto.
Qed.

Lemma way_holds_sound forth hints l r X Y w :
  successors_of l = Some X -> successors_of r = Some Y -> way_holds forth hints X Y = true ->
  match w with [] => True | a :: w => contains alphabet a /\ pairs_true w end ->
  in_members (set_at rel l) w -> in_members (set_at rel r) w.
Proof.
  intros [X0 X1]%successors_spec [Y0 Y1]%successors_spec [A S]%andb_true_iff H. destruct w as [|a w].
  - rewrite X0, Y0. intros E. now rewrite E in A.
  - destruct H. rewrite X1, Y1 by auto. apply all_classes_sound with (c := class_of K a) in S.
    rewrite !value_at_pair in S.
    apply orb_true_iff in S as [S|S]; [|eapply chain_sound; eauto]. intros (k & E & _). now rewrite is_blank_has in E.
Qed.

Theorem pairs_hold_sound fuel w : pairs_hold fuel = true -> over alphabet w -> pairs_true w.
Proof.
  unfold pairs_hold. destruct count_up as [last|] eqn:E; [intros _|easy].
  set (progress p := forall w, match w with [] => True | a :: w => contains alphabet a /\ pairs_true w end ->
    pair_true w p).
  destruct (count_up_invariant (fun n last => (forall r Y, last = Some (r, Y) -> successors_of r = Some Y) /\
    forall p, p < n -> progress (pair_at rel p)) _ _ _ _ _ _ E) as [_ all_progress].
  - split; [easy|lia].
  - clear E last. intros n last last' [cached IH] E. unfold check_pair in E.
    destruct (pair_at rel n) as [l r both] eqn:P.
    destruct (successors_of l) as [X|] eqn:EX; [|easy].
    destruct (match last with Some _ => _ | None => _ end) as [Y|] eqn:EY; [|easy].
    assert (EY' : successors_of r = Some Y).
    { destruct last as [[m Z]|]; [destruct (same_spec m r)|]; auto. apply cached. congruence. }
    cbv zeta in E. destruct andb eqn:H; [apply andb_true_iff in H as [F B]|easy]. injection E as <-.
    split; [congruence|]. intros p ?. destruct (same_spec p n) as [->|]; [|apply IH; lia]. rewrite P. intros v V.
    split; simpl; [|intros ->]; eapply way_holds_sound; eauto.
  - induction 1; intros p ?; apply all_progress; auto.
Qed.
End Pairs.

(** * Terms as vertices *)

Section Terms.
Variable cx : setting.

(** Derives by one class of those [remaining], until the answers have covered them all. *)
Fixpoint edges_of (fuel : nat) (t : term) (remaining : region) (acc : list (region * N)) : action (list (region * N)) :=
  proc if is_nowhere remaining then give acc else
  match fuel, samples_where (classes_in cx) (fun b => b) remaining with
  | S fuel, class :: _ =>
      let! x := derive_once cx class t in
      let R := meet remaining (valid_on x) in
      if is_nowhere R then fail
      else edges_of fuel t (meet remaining (outside_of R)) (map_onto (fun m => (R, id m)) (members (result x)) acc)
  | _, _ => fail
  end.

(** For the number of an entry, the number of its normal form and its vertex. *)
Definition unfolded := table (N * vertex).

Definition unfold_term (loaded : table term) (so_far : unfolded) (n : N) : action unfolded :=
  proc match lookup n loaded with
  | None => fail
  | Some t =>
      let! edges := edges_of (fuel_of cx) t (in_alphabet (classes_in cx)) [] in
      give (put n (id t, Vertex (nullable t) [] edges) so_far)
  end.

Definition key_of (terms : unfolded) (n : N) : N :=
  if less n (state_count cx) then n else match lookup n terms with Some (k, _) => k | None => n end.

Definition vertex_of (terms : unfolded) (n : N) : option vertex :=
  if less n (state_count cx) then Some (vertex_at (graph_in cx) n) else let? (_, v) := lookup n terms in Some v.

(** The vertices of the members, and of all states that ε-moves reach from them. *)
Fixpoint side_of (terms : unfolded) (members : list N) (vs : list vertex) (beyond : list N) : option (list vertex) :=
  match members with
  | n :: members => let? v := vertex_of terms n in side_of terms members (v :: vs) (onto (silent v) beyond)
  | [] => match beyond with [] => Some vs | _ => let? more :=
    closure (fuel_of cx) (graph_in cx) beyond in Some (onto more vs) end
  end.

Definition member_keys (t : term) : set := fold (fun T m => add (id m) T) (members t) blank.

(** Succeeds if the relation proves [l ⊆ r], and with [both] also [r ⊆ l]. *)
Definition relation_proves (places : table place) (rel : pair_relation) (l r : term) (both : bool) : action unit :=
  proc let! loaded := load cx places (state_count cx) (own_terms rel) in
  let! terms := for_each (unfold_term loaded) (terms_in_sets rel) blank in
  match try_map (classify (classes_in cx)) (own_labels rel) with
  | None => fail
  | Some regions =>
      let key n := key_of terms n in
      let leads forth from to :=
        chain rel (id (all cx)) key forth (conclusion rel) (member_keys from) (member_keys to) in
      if leads true r l && (if both then leads false l r else true) &&
         pairs_hold rel (index regions) (id (all cx)) key (fun members => side_of terms members [] []) (fuel_of cx)
      then give tt else fail
  end.
End Terms.

Section Proofs.
Context {the_model : model}.
Notation K := (classes_in cx).

(** [L] gives the number of each known term its language. *)
Definition languages (W : world) (L : N -> word -> Prop) : Prop :=
  forall t, known W t -> forall w, L (id t) w <-> meaning t [] w [].

Lemma languages_exist W : exists L, languages W L.
Proof.
  exists (fun n w => exists t, known W t /\ id t = n /\ meaning t [] w []). intros t ? w.
  split; [|eauto]. intros (u & ? & ? & ?). now apply (known_same W u t).
Qed.

Lemma languages_shrink W W' L : grows W W' -> languages W' L -> languages W L.
Proof. unfold languages. auto. Qed.

Lemma languages_state W L q w : languages W L -> q < state_count cx -> L q w <-> runs machine_in q w.
Proof.
  intros H Q. destruct (classic (runs machine_in q [])).
  - apply (H (Term q true false false (State q))), known_state; tauto.
  - apply (H (Term q false false false (State q))), known_state; easy.
Qed.

Definition goes_on (L : N -> word -> Prop) (edges : list (region * N)) (a : N) (w : word) : Prop :=
  exists R q, In (R, q) edges /\ reads K R a /\ L q w.

Lemma edges_of_spec t fuel : forall W remaining acc, known W t ->
  ensures W (edges_of cx fuel t remaining acc) (fun W edges => forall L a w, languages W L -> contains sigma a ->
    goes_on L edges a w <-> goes_on L acc a w \/ reads K remaining a /\ meaning t [] (a :: w) []).
Proof.
  induction fuel as [|fuel IH]; intros W remaining acc Kt; cbn [edges_of]; enter.
  all: destruct (is_nowhere remaining) eqn:E; [apply ensures_give; intros L a w _ _; apply (reads_nowhere K _ a) in
  E; tauto|].
  { easy. }
  destruct samples_where as [|class _]; [easy|]. run derive_once_spec as x [[Km M]%members_spec X]. cbv zeta.
  set (R := meet remaining (valid_on x)). destruct (is_nowhere R); [easy|]. finish IH as edges H.
  intros L a w HL S. rewrite (H L a w HL S), reads_meet, reads_outside_of.
  assert (new : goes_on L (map_onto (fun m => (R, id m)) (members (result x)) acc) a w <->
                goes_on L acc a w \/ reads K R a /\ meaning (result x) [] w []).
  { rewrite M. unfold goes_on. setoid_rewrite in_map_onto. split.
    - intros (R' & q & [(m & [= <- <-] & I)|] & ? & Y); [right|eauto 6]. split; [auto|]. exists m.
      now rewrite <- (HL m (Km m I)).
    - intros [(R' & q & ? & ?)|(? & m & I & Y)]; [eauto 6|]. exists R, (id m). rewrite (HL m (Km m I)). eauto 6. }
  rewrite new. subst R. rewrite reads_meet. destruct (classic (reads K (valid_on x) a)) as [V|]; [|tauto].
  rewrite (X a (conj S V) [] w [] eq_refl). simpl. tauto.
Qed.

Definition unfolded_right (W : world) (terms : unfolded) : Prop :=
  forall n k v, lookup n terms = Some (k, v) -> silent v = [] /\
    forall L w, languages W L -> starts_in_alphabet sigma w -> L k w <-> directly K L v w.

Lemma unfold_term_spec W loaded terms n : all_loaded W loaded -> unfolded_right W terms ->
  ensures W (unfold_term cx loaded terms n) unfolded_right.
Proof.
  intros Loaded U. enter. destruct lookup as [t|] eqn:E; [apply Loaded in E|easy].
  run edges_of_spec as edges H. apply ensures_give. intros m k v. rewrite lookup_put. destruct same.
  - intros [= <- <-]. split; [easy|]. intros L w HL S. rewrite (HL t E). destruct w as [|a w].
    { symmetry. eapply known_nullable, E. }
    transitivity (goes_on L edges a w); [|unfold goes_on; simpl; unfold has_edge; simpl; clear; firstorder].
    rewrite (H L a w HL S), (alphabet_exact _ _ classes_fit). split; [auto|]. now intros [(? & ? & [] & _)|[]].
  - intros [? X]%U. split; [auto|]. intros. eapply X; eauto using languages_shrink.
Qed.

Section Sides.
Variables (W : world) (L : N -> word -> Prop) (terms : unfolded) (w : word).
Hypotheses (HL : languages W L) (U : unfolded_right W terms) (S : starts_in_alphabet sigma w).

Lemma directly_state p : directly K L (vertex_at (graph_in cx) p) w <->
  directly K (runs machine_in) (vertex_at (graph_in cx) p) w.
Proof.
  destruct w as [|a v]; [easy|]. split; intros (q & E & X); exists q; (split; [auto|]).
  all: apply (graph_shows (Reading p a q)) in E as [_ [_ E]%machine_bounded]; now apply (languages_state W L q v HL E).
Qed.

Lemma vertex_of_spec n v : vertex_of cx terms n = Some v ->
  L (key_of cx terms n) w <-> directly K L v w \/ exists q, In q (silent v) /\ runs machine_in q w.
Proof.
  unfold vertex_of, key_of. destruct (less_spec n (state_count cx)).
  - intros [= <-]. rewrite (languages_state W), directly_state by auto. now apply (runs_step _ _ _ _ graph_shows).
  - destruct lookup as [[k u]|] eqn:E; [intros [= <-]|easy]. apply U in E as [-> E]. rewrite (E L w HL S).
    split; [auto|now intros [|(? & [] & _)]].
Qed.

Lemma side_of_spec result members : forall vs beyond, side_of cx terms members vs beyond = Some result ->
  (exists v, In v result /\ directly K L v w) <->
  in_members (key_of cx terms) L members w \/ (exists v, In v vs /\ directly K L v w) \/
  exists q, In q beyond /\ runs machine_in q w.
Proof.
  unfold in_members. induction members as [|n members IH]; intros vs beyond E; cbn [side_of] in E.
  - destruct beyond as [|b beyond]; [injection E as <-; split; [auto|now intros [(? & [] & _)|[|(? & [] & _)]]]|].
    destruct closure as [more|] eqn:C; [injection E as <-|easy]. apply (closure_spec _ _ _ _ graph_shows) in C as [V C].
    rewrite (C w S). setoid_rewrite in_onto. split.
    + intros (v & [I|] & D); [|eauto]. destruct (V v I) as [q ->]. apply directly_state in D. eauto.
    + intros [(? & [] & _)|[(v & ? & ?)|(v & I & D)]]; [eauto|]. destruct (V v I) as [q ->]. apply directly_state in D.
      eauto.
  - destruct vertex_of as [v|] eqn:V; [apply vertex_of_spec in V|easy]. rewrite (IH _ _ E). setoid_rewrite in_onto.
    simpl. split.
    + intros [(m & ? & ?)|[(u & [<-|] & ?)|(q & [|] & ?)]]; eauto 6; left; exists n; rewrite V; eauto 6.
    + intros [(m & [<-|] & X)|[(u & ? & ?)|(q & ? & ?)]]; eauto 7. apply V in X as [|(q & ? & ?)]; eauto 7.
Qed.
End Sides.

Lemma member_keys_spec W L t w : languages W L -> known W t -> in_set L (member_keys t) w <-> meaning t [] w [].
Proof.
  intros HL [Km ->]%members_spec. unfold member_keys, any_of. apply fold_invariant.
  - split; [intros (k & H & _); now rewrite has_blank in H|now intros (? & [] & _)].
  - intros done m T I IH. rewrite exists_snoc, <- IH, <- (HL m (Km m I)). unfold in_set. setoid_rewrite has_add.
    split; [intros (k & [->|] & ?)|intros [(k & ? & ?)|]]; eauto.
Qed.

Theorem relation_proves_spec automata places W rel l r both :
  Forall2 (placed machine_in) automata places -> known W l -> known W r ->
  ensures W (relation_proves cx (index places) rel l r both) (fun _ _ => forall w, over sigma w ->
    (meaning l [] w [] -> meaning r [] w []) /\ (both = true -> meaning r [] w [] -> meaning l [] w [])).
Proof.
  intros Placed Kl Kr. enter. run load_any_spec as loaded Loaded. eapply ensures_bind.
  { apply (for_each_invariant (fun _ => unfolded_right)); [intros n k v; now rewrite lookup_blank|].
    intros W1 _ n terms G1 _ U. apply unfold_term_spec; [|auto]. intros ? ? ?%Loaded. auto. }
  intros W1 terms G1 U. move_on G1. destruct try_map as [regions|]; [|easy]. cbv zeta.
  destruct andb eqn:E; [|easy]. apply andb_true_iff in E as [[F B]%andb_true_iff P]. apply ensures_give. intros w O.
  destruct (languages_exist W1) as [L HL].
  assert (A : forall w, L (id (all cx)) w) by (intros v; now rewrite (HL _ (known_all W1)), meaning_all).
  apply pairs_hold_sound with (K := K) (alphabet := sigma) (L := L) (w := w) in P; auto.
  - rewrite <- !(member_keys_spec W1 L) by auto. split; [|intros ->]; eapply chain_sound; eauto.
  - intros members vs v E S. rewrite (side_of_spec W1 L terms v HL U S _ _ _ _ E).
    split; [auto|now intros [|[(? & [] & _)|(? & [] & _)]]].
Qed.
End Proofs.
