(** SPEC.md section 3.1: the constructors of normal forms. Each keeps the meaning of its operator. *)
From Regcert Require Export Terms.

Definition is_eps (t : term) : bool := match shape_of t with Eps => true | _ => false end.
Definition is_void (t : term) : bool := match shape_of t with Alt [] => true | _ => false end.
Definition is_all (t : term) : bool := match shape_of t with And [] => true | _ => false end.

Definition members (t : term) : list term := match shape_of t with Alt ts => ts | _ => [t] end.
Definition conjuncts (t : term) : list term := match shape_of t with And ts => ts | _ => [t] end.

(** The set of the parts of all the terms. *)
Definition flatten (parts : term -> list term) (ts : list term) : table term :=
  by_key id (fold (fun acc t => onto (parts t) acc) ts []).

(** The factors of a chain of cats, in reverse. *)
Fixpoint factors_onto (t : term) (acc : list term) : list term :=
  match t with Term _ _ _ _ (Cat first rest) => factors_onto rest (first :: acc) | _ => t :: acc end.

Section Constructors.
Variable cx : setting.

Definition make_class (R : ranges) : action term :=
  proc match R with
  | [] => give (void cx)
  | _ => match classify (classes_in cx) R with Some inside => intern cx (Class R inside (outside_of inside)) | None =>
    fail end
  end.

Definition make_alt (ts : list term) : action term :=
  proc match values (flatten members ts) with
  | [] => give (void cx)
  | [t] => give t
  | flat => if some is_all flat then give (all cx) else intern cx (Alt flat)
  end.

Definition contradicts (flat : table term) (t : term) : bool :=
  match shape_of t with
  | Alt [] => true
  | Not r => match lookup (id r) flat with Some _ => true | None => false end
  | _ => false
  end.

Definition make_and (ts : list term) : action term :=
  proc let set := flatten conjuncts ts in
  match values set with
  | [] => give (all cx)
  | [t] => give t
  | flat => if some (contradicts set) flat then give (void cx) else intern cx (And flat)
  end.

Definition make_not (t : term) : action term :=
  proc if is_void t then give (all cx) else if is_all t then give (void cx) else
  match shape_of t with Not r => give r | _ => intern cx (Not t) end.

Definition make_ahead (t : term) : action term :=
  proc if is_void t then give t else if is_all t then give (eps cx) else intern cx (Ahead t).

Definition make_behind (t : term) : action term :=
  proc if is_void t then give t else if is_all t then give (eps cx) else intern cx (Behind t).

Definition is_bound (max : option N) (n : N) : bool := match max with Some m => same m n | None => false end.

Definition make_repeat (t : term) (min : N) (max : option N) : action term :=
  proc if is_bound max 0 || is_eps t then give (eps cx)
  else if is_void t then give (if same min 0 then eps cx else t)
  else if same min 1 && is_bound max 1 then give t
  else intern cx (Repeat t min max).

Definition plain_cat (first rest : term) : action term :=
  proc if is_eps rest then give first else if is_eps first then give rest
  else if is_void first || is_void rest then give (void cx) else intern cx (Cat first rest).

Definition both_ahead (g h : term) : action term := proc let! both := make_and [g; h] in make_ahead both.

(** [factor] is no cat. *)
Definition prepend (rest factor : term) : action term :=
  proc match shape_of factor, shape_of rest with
  | Ahead g, Ahead h => both_ahead g h
  | Ahead g, Cat second after =>
      match shape_of second with
      | Ahead h => let! first := both_ahead g h in plain_cat first after
      | _ => plain_cat factor rest
      end
  | _, _ => plain_cat factor rest
  end.

Definition make_cat (first rest : term) : action term :=
  proc if is_eps rest then give first else for_each prepend (factors_onto first []) rest.
End Constructors.

Section Proofs.
Context {the_model : model}.

Lemma is_eps_meaning t : is_eps t = true -> meaning t ≡ empty_span.
Proof. now destruct t as [? ? ? ? []]. Qed.

Lemma is_void_meaning t : is_void t = true -> forall p w s, meaning t p w s <-> False.
Proof. destruct t as [? ? ? ? [| | |[]| | | | | |]]; try easy; intros; apply Exists_nil. Qed.

Lemma is_all_meaning t : is_all t = true -> forall p w s, meaning t p w s <-> True.
Proof. destruct t as [? ? ? ? [| | | |[]| | | | |]]; try easy; simpl; split; auto. Qed.

(** The meaning and the parts of a known term whose shape is known. *)
Lemma shaped W t sh : known W t -> shape_of t = sh -> parts_in (known W) sh /\ meaning t ≡ means sh.
Proof. intros K <-. auto using known_parts, meaning_shape. Qed.

Lemma any_of_one t : any_of [t] ≡ meaning t.
Proof. unfold any_of. simpl. firstorder (subst; auto). Qed.

Lemma all_of_one t : all_of [t] ≡ meaning t.
Proof. unfold all_of. simpl. firstorder (subst; auto). Qed.

Lemma any_of_two x y p w s : any_of [x; y] p w s <-> meaning x p w s \/ meaning y p w s.
Proof. unfold any_of. simpl. firstorder (subst; auto). Qed.

Lemma all_of_two x y p w s : all_of [x; y] p w s <-> meaning x p w s /\ meaning y p w s.
Proof. unfold all_of. simpl. firstorder (subst; auto). Qed.

Lemma two_known W x y : known W x -> known W y -> all_known W [x; y].
Proof. now intros ? ? t [<-|[<-|[]]]. Qed.

Lemma members_spec W t : known W t -> all_known W (members t) /\ meaning t ≡ any_of (members t).
Proof.
  intros K. unfold members. destruct (shape_of t) eqn:E; try apply (shaped W t _ K E).
  all: split; [now intros ? [<-|[]]|symmetry; apply any_of_one].
Qed.

Lemma conjuncts_spec W t : known W t -> all_known W (conjuncts t) /\ meaning t ≡ all_of (conjuncts t).
Proof.
  intros K. unfold conjuncts. destruct (shape_of t) eqn:E; try apply (shaped W t _ K E).
  all: split; [now intros ? [<-|[]]|symmetry; apply all_of_one].
Qed.

Lemma flatten_spec W parts ts (flat := values (flatten parts ts)) : (forall t, In t ts -> all_known W (parts t)) ->
  (forall x, In x flat -> exists t, In t ts /\ In x (parts t)) /\
  (forall t x, In t ts -> In x (parts t) -> exists y, In y flat /\ meaning x ≡ meaning y).
Proof.
  subst flat. unfold flatten. intros K. set (l := fold _ ts []).
  assert (L : forall x, In x l <-> exists t, In t ts /\ In x (parts t)).
  { intros x. apply fold_invariant; [firstorder|]. intros done t acc _ IH. rewrite exists_snoc, in_onto, IH. tauto. }
  split; [now intros x (k & [?%L _]%by_key_sound)%in_values|]. intros t x T X.
  destruct (by_key_complete id l x) as [y Y]; [apply L; eauto|]. exists y. split; [apply in_values; eauto|].
  apply by_key_sound in Y as [(u & U & Y)%L ?]. apply (known_same W); [apply (K t)|apply (K u)|]; auto.
Qed.

Lemma make_class_spec W R : ensures W (make_class cx R) (denotes (fun _ w _ => exists a, w = [a] /\ contains R a)).
Proof.
  enter. destruct R as [|r R].
  - apply ensures_give. split; [auto|]. intros. rewrite meaning_void. unfold contains. firstorder.
  - destruct classify as [inside|] eqn:E; [|easy]. apply (intern_spec W (Class _ _ _)); [|easy].
    split; [apply (classify_exact _ _ classes_fit _ _ E)|auto].
Qed.

Lemma make_alt_spec W ts : all_known W ts -> ensures W (make_alt cx ts) (denotes (any_of ts)).
Proof.
  intros K. pose proof (fun t I => members_spec W t (K t I)) as Ms.
  destruct (flatten_spec W members ts) as [F1 F2]; [apply Ms|]. enter. set (flat := values _) in *.
  assert (KF : all_known W flat) by (intros x (t & T & ?)%F1; now apply (Ms t T)).
  apply denotes_ext with (any_of flat).
  - destruct flat as [|t [|u flat]]; [apply ensures_give|apply ensures_give|destruct some eqn:E].
    + split; [auto|]. intros. rewrite meaning_void. now split; [|intros (? & [] & _)].
    + split; [apply KF; now left|symmetry; apply any_of_one].
    + apply some_true in E as (x & ? & X). apply ensures_give. split; [auto|]. intros. rewrite meaning_all.
      split; [|auto]. exists x. now rewrite (is_all_meaning x).
    + now apply (intern_spec W (Alt _)).
  - split.
    + intros (x & (t & T & ?)%F1 & ?). exists t. split; [auto|]. apply (Ms t T). now exists x.
    + intros (t & T & (x & X & H)%(Ms t T)). destruct (F2 t x T X) as (y & ? & E). exists y. now rewrite <- E.
Qed.

Lemma make_and_spec W ts : all_known W ts -> ensures W (make_and cx ts) (denotes (all_of ts)).
Proof.
  intros K. pose proof (fun t I => conjuncts_spec W t (K t I)) as Cs.
  destruct (flatten_spec W conjuncts ts) as [F1 F2]; [apply Cs|]. enter. cbv zeta.
  assert (F3 : forall k x, lookup k (flatten conjuncts ts) = Some x -> In x (values (flatten conjuncts ts)) /\
    id x = k).
  { intros k x H. split; [apply in_values; eauto|now apply by_key_sound in H]. }
  set (flat := values _) in *.
  assert (KF : all_known W flat) by (intros x (t & T & ?)%F1; now apply (Cs t T)).
  apply denotes_ext with (all_of flat).
  - destruct flat as [|t [|u flat]]; [apply ensures_give|apply ensures_give|destruct some eqn:E].
    + split; [auto|]. intros. now rewrite meaning_all.
    + split; [apply KF; now left|symmetry; apply all_of_one].
    + apply some_true in E as (x & I & X). apply ensures_give. split; [auto|]. intros. rewrite meaning_void.
      split; [easy|]. intros H. pose proof (H x I) as Hx. unfold contradicts in X.
      destruct (shape_of x) as [| | |[]| |r| | | |] eqn:S; try easy; destruct (shaped W x _ (KF x I) S) as [P Q];
        apply Q in Hx.
      * now destruct Hx as (? & [] & _).
      * destruct lookup as [y|] eqn:Y; [apply F3 in Y as [? ?]|easy]. apply Hx, (known_same W y r); auto.
    + now apply (intern_spec W (And _)).
  - split.
    + intros H t T. apply (Cs t T). intros x X. destruct (F2 t x T X) as (y & ? & ->). auto.
    + intros H x (t & T & ?)%F1. pose proof (H t T) as X. apply (Cs t T) in X. auto.
Qed.

Lemma make_not_spec W t : known W t -> ensures W (make_not cx t) (denotes (fun p w s => ~ meaning t p w s)).
Proof.
  intros K. enter. destruct (is_void t) eqn:V; [|destruct (is_all t) eqn:A].
  - apply ensures_give. split; [auto|]. intros. rewrite meaning_all, (is_void_meaning t V). tauto.
  - apply ensures_give. split; [auto|]. intros. rewrite meaning_void, (is_all_meaning t A). tauto.
  - destruct (shape_of t) eqn:S; try now apply (intern_spec W (Not t)).
    destruct (shaped W t _ K S) as [P Q]. apply ensures_give. split; [auto|]. intros. rewrite Q. simpl.
    split; [auto|apply NNPP].
Qed.

Lemma make_ahead_spec W t : known W t -> ensures W (make_ahead cx t) (denotes (ahead (meaning t))).
Proof.
  intros K. enter. destruct (is_void t) eqn:V; [|destruct (is_all t) eqn:A].
  - apply ensures_give. split; [auto|]. intros. unfold ahead. rewrite !(is_void_meaning t V). tauto.
  - apply ensures_give. split; [auto|]. intros. unfold ahead. rewrite meaning_eps, (is_all_meaning t A).
    unfold empty_span. tauto.
  - now apply (intern_spec W (Ahead t)).
Qed.

Lemma make_behind_spec W t : known W t -> ensures W (make_behind cx t) (denotes (behind (meaning t))).
Proof.
  intros K. enter. destruct (is_void t) eqn:V; [|destruct (is_all t) eqn:A].
  - apply ensures_give. split; [auto|]. intros. unfold behind. rewrite !(is_void_meaning t V). tauto.
  - apply ensures_give. split; [auto|]. intros. unfold behind. rewrite meaning_eps, (is_all_meaning t A).
    unfold empty_span. tauto.
  - now apply (intern_spec W (Behind t)).
Qed.

Lemma is_bound_spec max n : reflect (max = Some n) (is_bound max n).
Proof. destruct max as [m|]; simpl; [destruct (same_spec m n)|]; constructor; congruence. Qed.

Lemma make_repeat_spec W t min max : known W t -> at_most min max ->
  ensures W (make_repeat cx t min max) (denotes (repeated (meaning t) min max)).
Proof.
  intros K U. enter. destruct (is_bound_spec max 0) as [->|Z]; simpl orb.
  { apply ensures_give. split; [auto|]. intros. rewrite meaning_eps. split; [now exists O|].
    intros ([|k] & _ & ? & ?); [auto|unfold at_most in *; lia]. }
  destruct (is_eps t) eqn:E.
  { assert (P : forall k, power (meaning t) k ≡ empty_span).
    { induction k; [easy|]. intros. rewrite <- (empty_first empty_span).
      apply followed_by_ext; auto using is_eps_meaning. }
    apply ensures_give. split; [auto|]. intros. rewrite meaning_eps, repeated_power. setoid_rewrite P.
    split; [|now intros (? & ?)]. exists (N.to_nat min). now rewrite N2Nat.id. }
  destruct (is_void t) eqn:V.
  { assert (P : forall p w s, repeated (meaning t) min max p w s <-> min = 0 /\ w = []).
    { split; [|intros [-> ->]; now exists O].
      intros ([|k] & ? & _ & H); [split; [lia|auto]|]. now destruct H as (? & ? & _ & ?%(is_void_meaning t V) & _). }
    apply ensures_give. destruct (same_spec min 0); (split; [auto|]); intros; rewrite P.
    - rewrite meaning_eps. unfold empty_span. tauto.
    - rewrite (is_void_meaning t V). tauto. }
  destruct andb eqn:O.
  { destruct (same_spec min 1) as [->|], (is_bound_spec max 1) as [->|]; try easy.
    apply ensures_give. split; [auto|]. intros. rewrite <- empty_last. split; [now exists 1%nat|].
    intros (k & ? & ? & P). now replace k with 1%nat in P by (unfold at_most in *; lia). }
  apply (intern_spec W (Repeat t min max)); [|easy]. repeat split; auto. destruct max as [[|]|]; simpl; easy || lia.
Qed.

Lemma plain_cat_spec W x y : known W x -> known W y ->
  ensures W (plain_cat cx x y) (denotes (followed_by (meaning x) (meaning y))).
Proof.
  intros X Y. enter. destruct (is_eps y) eqn:Ey; [|destruct (is_eps x) eqn:Ex; [|destruct orb eqn:V]].
  - apply ensures_give. split; [auto|]. intros. rewrite <- empty_last at 1. symmetry.
    now apply followed_by_ext; [|apply is_eps_meaning].
  - apply ensures_give. split; [auto|]. intros. rewrite <- empty_first at 1. symmetry.
    now apply followed_by_ext; [apply is_eps_meaning|].
  - apply ensures_give. split; [auto|]. intros. rewrite meaning_void. split; [easy|]. intros (u & v & _ & A & B).
    apply orb_true_iff in V as [V|V]; [now apply (is_void_meaning x V) in A|now apply (is_void_meaning y V) in B].
  - now apply (intern_spec W (Cat x y)).
Qed.

Lemma both_ahead_spec W g h : known W g -> known W h ->
  ensures W (both_ahead cx g h) (denotes (followed_by (ahead (meaning g)) (ahead (meaning h)))).
Proof.
  intros X Y. enter. run make_and_spec as both [? B]; [now apply two_known|].
  eapply denotes_ext; [now apply make_ahead_spec|]. intros. rewrite ahead_first. unfold ahead. rewrite B, all_of_two.
  intuition (subst; auto).
Qed.

Lemma prepend_spec W x y : known W x -> known W y ->
  ensures W (prepend cx y x) (denotes (followed_by (meaning x) (meaning y))).
Proof.
  intros X Y. enter. pose proof (plain_cat_spec W x y X Y) as plain.
  destruct (shape_of x) as [| | | | | | | |g|] eqn:Sx; auto. destruct (shaped W x _ X Sx) as [Kg Mx]. simpl in Kg.
  destruct (shape_of y) as [| | | | | |z after| |h|] eqn:Sy; auto; destruct (shaped W y _ Y Sy) as [Ky My].
  - destruct Ky as [Z ?], (shape_of z) as [| | | | | | | |h|] eqn:Sz; auto. destruct (shaped W z _ Z Sz) as [Kh Mz].
    run both_ahead_spec as first [? F]. eapply denotes_ext; [now apply plain_cat_spec|]. intros.
    rewrite (followed_by_ext _ _ _ _ F (fun _ _ _ => iff_refl _)), followed_by_assoc. symmetry.
    apply followed_by_ext; [auto|]. intros. rewrite My. now apply followed_by_ext.
  - eapply denotes_ext; [now apply both_ahead_spec|]. symmetry. now apply followed_by_ext.
Qed.

(** The factors, which are in reverse, and then [B]. *)
Definition before (factors : list term) (B : spans) : spans :=
  fold_left (fun B x => followed_by (meaning x) B) factors B.

Lemma before_ext factors : forall B C : spans, B ≡ C -> before factors B ≡ before factors C.
Proof. induction factors; simpl; auto. intros B C E. now apply IHfactors, followed_by_ext. Qed.

Lemma factors_spec W B : forall t acc, known W t -> all_known W acc ->
  all_known W (factors_onto t acc) /\ before (factors_onto t acc) B ≡ before (t :: acc) B.
Proof.
  fix IH 1. intros [n b1 b2 b3 sh] acc K A. destruct sh as [| | | | | |first rest| | |].
  7: { destruct (known_parts W _ K) as [F R]. destruct (IH rest (first :: acc) R) as [? E]; [intros ? [<-|]; auto|].
       split; [auto|]. intros. cbn [factors_onto]. rewrite E. apply (before_ext acc). symmetry. apply followed_by_assoc.
       }
  all: split; [intros ? [<-|]; auto|easy].
Qed.

Lemma make_cat_spec W x y : known W x -> known W y ->
  ensures W (make_cat cx x y) (denotes (followed_by (meaning x) (meaning y))).
Proof.
  intros X Y. enter. destruct (is_eps y) eqn:E.
  { pose proof (plain_cat_spec W x y X Y) as H. unfold plain_cat in H. rewrite E in H. exact H. }
  destruct (factors_spec W (meaning y) x []) as [K F]; try easy. eapply denotes_ext; [|exact F].
  apply (for_each_invariant (fun done => denotes (before done (meaning y)))); [easy|].
  intros W' done factor rest G I [? R]. eapply denotes_ext; [apply prepend_spec; auto|].
  unfold before. rewrite fold_left_app. now apply followed_by_ext.
Qed.
End Proofs.
