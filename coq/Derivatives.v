(** SPEC.md section 3.2: guard, shift and the derivative. [nullable] is stored in each term.

    The rules work on one letter class at a time. With each value they give the region of all classes that would have
    passed the same tests, so one derivative serves many classes, as in section 6.3. *)
From Regcert Require Export NormalForms.

Definition anywhere (t : term) : answer := Answer t everywhere.

(** The value of [m], valid on [R]. *)
Definition on (R : region) (m : action term) : action answer := proc let! t := m in give (Answer t R).

Section Rules.
Variables (cx : setting) (class : code).

Definition alt_of_each (f : term -> action term) (ts : list term) : action term :=
  proc match ts with [t] => f t | _ => let! parts := collect f ts [] in make_alt cx parts end.

(** SPEC.md's S ⊙ t and t ⊙′ S. *)
Definition each_followed_by (set rest : term) : action term :=
  proc alt_of_each (fun x => proc make_cat cx x rest) (members set).

Definition followed_by_each (first set : term) : action term :=
  proc alt_of_each (fun x => proc make_cat cx first x) (members set).

Definition is_choice (t : term) : bool := match shape_of t with Alt _ => true | _ => false end.

Definition multiply (product set : term) : action term :=
  proc alt_of_each (fun x => proc alt_of_each (fun y => proc make_and cx [x; y]) (members set)) (members product).

(** The alt of the ands of one member from each set. The sets that leave no choice are taken together first. *)
Definition intersections (sets : list term) : action term :=
  proc if some is_void sets then give (void cx) else
  let! fixed := make_and cx (keep (fun t => if is_choice t then false else true) sets) in
  for_each multiply (keep is_choice sets) fixed.

Definition test_edge (found : list N * region) (e : region * N) : list N * region :=
  let (targets, valid) := found in let (R, q) := e in
  if value_at R class then (q :: targets, meet valid R) else (targets, meet valid (outside_of R)).

Definition derive_state (q : N) : action answer :=
  proc match closure (fuel_of cx) (graph_in cx) [q] with
  | None => fail
  | Some vs =>
      let (targets, valid) := fold test_edge (fold (fun acc v => onto (reading v) acc) vs []) ([], everywhere) in
      let! states := collect (state cx) targets [] in on valid (make_alt cx states)
  end.

(** The rules call [value] for the values of other terms. *)
Variable value : operation -> term -> action answer.

Fixpoint values_of (f : operation) (ts : list term) (acc : list term) (valid : region) : action (list term * region) :=
  proc match ts with
  | [] => give (acc, valid)
  | t :: ts => let! x := value f t in values_of f ts (result x :: acc) (meet valid (valid_on x))
  end.

Definition guard_rule (t : term) : action answer :=
  proc match shape_of t with
  | Cat r s =>
      let! g := value Guard r in
      if is_void (result g) then give g else
      let! h := value Guard s in on (meet (valid_on g) (valid_on h)) (make_and cx [result g; result h])
  | Repeat r min _ => if same min 0 then give (anywhere (all cx)) else value Guard r
  | Ahead r => give (anywhere r)
  | Behind r => value Guard r
  | _ => fail
  end.

Definition shift_repeat (r : term) (min : N) (max : option N) : action answer :=
  proc let! x := value Shift r in on (valid_on x) (make_repeat cx (result x) min max).

Definition shift_rule (t : term) : action answer :=
  proc match shape_of t with
  | Cat r s =>
      let! x := value Shift r in
      let! y := value Shift s in on (meet (valid_on x) (valid_on y)) (make_cat cx (result x) (result y))
  | Repeat r min max => shift_repeat r min max
  | Ahead r => let! x := value Shift r in on (valid_on x) (make_ahead cx (result x))
  | Behind r => let! x := value Derive r in on (valid_on x) (make_behind cx (result x))
  | _ => fail
  end.

(** ∂ r ⊙ [shifted]. Here and below a factor is only computed if the other is not void. *)
Definition taking (derived : answer) (shifted : action answer) : action answer :=
  proc if is_void (result derived) then give derived else
  let! rest := shifted in on (meet (valid_on derived) (valid_on rest)) (each_followed_by (result derived)
    (result rest)).

Definition pending (r : term) : action answer :=
  proc let! g := value Guard r in
  let! d := value Derive (result g) in on (meet (valid_on g) (valid_on d)) (make_ahead cx (result d)).

(** alt([taken], pending(r) ⊙′ [later]). *)
Definition or_skipping (taken : answer) (r : term) (later : action answer) : action answer :=
  proc let! condition := pending r in
  let valid := meet (valid_on taken) (valid_on condition) in
  if is_void (result condition) then give (Answer (result taken) valid) else
  let! rest := later in
  let! skipped := followed_by_each (result condition) (result rest) in
  on (meet valid (valid_on rest)) (make_alt cx [result taken; skipped]).

Definition again (derived : answer) (r : term) (min : N) (max : option N) : action answer :=
  proc taking derived (proc shift_repeat r min (one_less max)).

Definition derive_rule (t : term) : action answer :=
  proc match shape_of t with
  | Eps | Ahead _ | Behind _ => give (anywhere (void cx))
  | Class _ inside outside => give (if value_at inside class then Answer (eps cx) inside else Answer (void cx) outside)
  | State q => derive_state q
  | Cat r s =>
      let! derived := value Derive r in
      let! taken := taking derived (proc value Shift s) in or_skipping taken r (proc value Derive s)
  | Repeat r min max =>
      let! derived := value Derive r in
      let! taken := again derived r (previous min) max in
      if less 1 min then or_skipping taken r (proc again derived r 0 max) else give taken
  | _ => fail
  end.

(** All three operations pass through alt, and and not. The leaves have no case for guard and shift: see [at_once]. *)
Definition rule (f : operation) (t : term) : action answer :=
  proc match shape_of t with
  | Alt ts => let! xs := values_of f ts [] everywhere in let (parts, valid) := xs in on valid (make_alt cx parts)
  | And ts =>
      let! xs := values_of f ts [] everywhere in let (parts, valid) := xs in
      on valid (proc match f with Derive => intersections parts | _ => make_and cx parts end)
  | Not r => let! x := value f r in on (valid_on x) (make_not cx (result x))
  | _ => match f with Guard => guard_rule t | Shift => shift_rule t | Derive => derive_rule t end
  end.
End Rules.

(** * Remembering values *)

Section Memory.
Variables (cx : setting) (class : code).

(** What the rules come to when the term has no ahead, no behind or no parts. *)
Definition at_once (f : operation) (t : term) : option answer :=
  match f with
  | Guard => if looks_ahead t then None else Some (anywhere (if nullable t then all cx else void cx))
  | Shift => if looks_behind t then None else Some (anywhere t)
  | Derive => if is_void t || is_all t then Some (anywhere t) else None
  end.

(** These are derived faster than they are looked up. *)
Definition is_quick (f : operation) (t : term) : bool :=
  match f, shape_of t with
  | Derive, (Eps | Class _ _ _ | Ahead _ | Behind _ | Cat (Term _ _ _ _ (Class _ _ _)) _) => true
  | _, _ => false
  end.

Definition same_operation (f g : operation) : bool :=
  match f, g with Guard, Guard | Shift, Shift | Derive, Derive => true | _, _ => false end.

Fixpoint valid_answer (f : operation) (entries : list (operation * answer)) : option answer :=
  match entries with
  | [] => None
  | (g, x) :: entries => if same_operation f g && value_at (valid_on x) class then Some x else valid_answer f entries
  end.

Definition recall (f : operation) (t : term) (s : store) : option answer :=
  valid_answer f (get [] (id t) (remembered s)).

Definition remember (f : operation) (t : term) (x : answer) : action answer := fun s =>
  Done x (Store (next_id s) (by_hash s) (put (id t) ((f, x) :: get [] (id t) (remembered s)) (remembered s))).

Definition needs_rest (f : operation) (first rest : term) : bool :=
  match f with
  | Guard => looks_ahead rest && (nullable first || looks_ahead first)
  | Shift => looks_behind rest
  | Derive => nullable first || looks_ahead first
  end.

(** The parts whose values the rule is likely to ask for. A wrong guess only costs time or stack. *)
Definition needed_parts (f : operation) (t : term) : list term :=
  match shape_of t, f with
  | (Alt ts | And ts), _ => ts
  | Cat first rest, _ => if needs_rest f first rest then [first; rest] else [first]
  | (Not r | Repeat r _ _), _ | Behind r, Guard | Ahead r, (Shift | Derive) => [r]
  | _, _ => []
  end.

(** A search in depth for the needed parts that have no value yet. A term on the stack is marked once its parts are
    above it. The result has each term before its parts. *)
Fixpoint open_parts (fuel : nat) (f : operation) (s : store) (stack : list (bool * term)) (seen : set)
    (acc : list term) : list term :=
  match fuel, stack with
  | O, _ | _, [] => acc
  | S fuel, (true, t) :: stack => open_parts fuel f s stack seen (t :: acc)
  | S fuel, (false, t) :: stack =>
      match has seen (id t), at_once f t, recall f t s with
      | false, None, None =>
          let stack := map_onto (fun r => (false, r)) (needed_parts f t) ((true, t) :: stack) in
          open_parts fuel f s stack (add (id t) seen) acc
      | _, _, _ => open_parts fuel f s stack seen acc
      end
  end.

(** Works off the parts of [t] from the bottom up, which takes no stack. *)
Definition prepare (value : operation -> term -> action answer) (f : operation) (t : term) : action unit := fun s =>
  let parts := open_parts (fuel_of cx) f s (map_onto (fun r => (false, r)) (needed_parts f t) []) blank [] in
  for_each (fun _ r => proc let! _ := value f r in give tt) (reverse parts) tt s.

(** How deep the rules may call each other before a term is prepared. *)
Definition full_room : nat := 40.

Fixpoint compute (fuel room : nat) (f : operation) (t : term) : action answer := fun s =>
  match fuel, at_once f t with
  | O, _ => Failed
  | _, Some x => Done x s
  | S fuel, None =>
      let less_room := match room with O => room | S room => room end in
      if is_quick f t then derive_rule cx class (fun f t => proc compute fuel less_room f t) t s else
      match recall f t s with
      | Some x => Done x s
      | None =>
          let room_inside := match room with O => full_room | _ => less_room end in
          let value f t := proc compute fuel room_inside f t in
          (let! _ := match room with O => prepare value f t | _ => give tt end in
           let! x := rule cx class value f t in remember f t x) s
      end
  end.

Definition derive (t : term) : action answer := proc compute (fuel_of cx) full_room Derive t.

(** The same, for a caller that keeps the result itself. *)
Definition derive_once (t : term) : action answer :=
  proc rule cx class (fun f t => proc compute (fuel_of cx) full_room f t) Derive t.
End Memory.

(** * The rules are right: SPEC.md section 3.3 *)

Section Proofs.
Context {the_model : model}.
Variable class : code.

Lemma covers_meet R S a : covers_letter (meet R S) a <-> covers_letter R a /\ covers_letter S a.
Proof. unfold covers_letter. rewrite reads_meet. tauto. Qed.

Lemma on_spec W R m (V : spans) (Q : world -> answer -> Prop) :
  ensures W m (denotes V) -> (forall W' t, known W' t -> meaning t ≡ V -> Q W' (Answer t R)) -> ensures W (on R m) Q.
Proof. intros H X. enter. eapply ensures_bind; [exact H|]. intros W' t _ []. now apply ensures_give, X. Qed.

Lemma alt_of_each_spec (F : term -> spans) W f ts :
  (forall W' x, grows W W' -> In x ts -> ensures W' (f x) (denotes (F x))) ->
  ensures W (alt_of_each cx f ts) (denotes (fun p w s => exists x, In x ts /\ F x p w s)).
Proof.
  intros H. enter.
  assert (general : ensures W (let! parts := collect f ts [] in make_alt cx parts)
                      (denotes (fun p w s => exists x, In x ts /\ F x p w s))).
  { eapply ensures_bind; [apply (collect_spec F), H|]. intros W' parts _ (? & ? & _)%collected.
    eapply denotes_ext; [now apply make_alt_spec|auto]. }
  destruct ts as [|t []]; auto. eapply denotes_ext; [apply H; simpl; auto|]. simpl.
  split; [eauto|now intros (? & [<-|[]] & ?)].
Qed.

Lemma each_followed_by_spec W set rest : known W set -> known W rest ->
  ensures W (each_followed_by cx set rest) (denotes (followed_by (meaning set) (meaning rest))).
Proof.
  intros [K M]%members_spec R. enter. eapply denotes_ext.
  - apply (alt_of_each_spec (fun x => followed_by (meaning x) (meaning rest))). intros. apply make_cat_spec; auto.
  - unfold followed_by. setoid_rewrite M. split.
    + intros (x & ? & u & v & ? & ? & ?). exists u, v. repeat split; auto. now exists x.
    + intros (u & v & ? & (x & ? & ?) & ?). eauto 8.
Qed.

Lemma followed_by_each_spec W first set : known W first -> known W set ->
  ensures W (followed_by_each cx first set) (denotes (followed_by (meaning first) (meaning set))).
Proof.
  intros F [K M]%members_spec. enter. eapply denotes_ext.
  - apply (alt_of_each_spec (fun x => followed_by (meaning first) (meaning x))). intros. apply make_cat_spec; auto.
  - unfold followed_by. setoid_rewrite M. split.
    + intros (x & ? & u & v & ? & ? & ?). exists u, v. repeat split; auto. now exists x.
    + intros (u & v & ? & ? & (x & ? & ?)). eauto 8.
Qed.

Lemma multiply_spec W product set : known W product -> known W set ->
  ensures W (multiply cx product set) (denotes (fun p w s => meaning product p w s /\ meaning set p w s)).
Proof.
  intros [KP P]%members_spec [KS S]%members_spec. enter. eapply denotes_ext.
  - apply (alt_of_each_spec (fun x p w s => exists y, In y (members set) /\ all_of [x; y] p w s)). intros W1 x G1 X.
    apply (alt_of_each_spec (fun y => all_of [x; y])). intros W2 y G2 Y. apply make_and_spec, two_known; auto.
  - intros. rewrite P, S. cbv beta. setoid_rewrite all_of_two. unfold any_of. clear. firstorder.
Qed.

Lemma intersections_spec W sets : all_known W sets -> ensures W (intersections cx sets) (denotes (all_of sets)).
Proof.
  intros K. enter. destruct some eqn:V.
  { apply some_true in V as (t & I & V). apply ensures_give. split; [auto|]. intros. rewrite meaning_void.
    split; [easy|]. intros H. apply (is_void_meaning t V p w s). auto. }
  run make_and_spec as fixed [? F]; [intros t [? _]%in_keep; auto|].
  apply denotes_ext with (fun p w s => meaning fixed p w s /\ all_of (keep is_choice sets) p w s).
  - apply (for_each_invariant (fun done => denotes (fun p w s => meaning fixed p w s /\ all_of done p w s))).
    + split; [auto|]. now repeat split.
    + intros W1 done set product G1 [I _]%in_keep [? P]. eapply denotes_ext; [apply multiply_spec; auto|].
      intros. cbv beta. rewrite P. unfold all_of. setoid_rewrite in_snoc. clear. firstorder (subst; auto).
  - intros. rewrite F. unfold all_of. setoid_rewrite in_keep. split; [|clear; firstorder].
    intros [X Y] t I. destruct (is_choice t) eqn:C; [auto|]. apply X. now rewrite C.
Qed.

Lemma test_edges_spec es a (found :=
  fold (test_edge class) es ([], everywhere)) : reads (classes_in cx) (snd found) a ->
  forall q, In q (fst found) <-> exists e, In e es /\ snd e = q /\ reads (classes_in cx) (fst e) a.
Proof.
  subst found. apply fold_invariant; [simpl; firstorder|]. intros done [R q] [targets valid] _ IH. simpl in *.
  destruct (value_at R class); simpl; rewrite reads_meet, ?reads_outside_of; intros [V ?] x.
  all: rewrite exists_snoc, <- (IH V); simpl; tauto.
Qed.

Lemma derive_state_spec W q :
  ensures W (derive_state cx class q) (fun W => answers W Derive (fun _ w _ => runs machine_in q w)).
Proof.
  enter. destruct closure as [vs|] eqn:C; [|easy]. apply (closure_spec _ _ _ _ graph_shows) in C as [_ C].
  set (es := fold _ vs []). assert (Es : forall e, In e es <-> exists v, In v vs /\ In e (reading v)).
  { intros e. apply fold_invariant; [clear; firstorder|]. intros done v acc _ IH. rewrite exists_snoc, in_onto, IH.
    tauto. }
  pose proof (test_edges_spec es) as T. destruct (fold _ es _) as [targets valid]. simpl in T.
  eapply ensures_bind; [apply (collect_spec (fun q _ w _ => runs machine_in q w)); intros; apply state_spec|].
  intros W1 ts _ (K & A & _)%(collected (fun q _ w _ => runs machine_in q w)).
  eapply on_spec; [now apply make_alt_spec|]. intros W2 t ? M. split; [auto|]. intros a [S R] p w s _. simpl.
  rewrite M, A. setoid_rewrite (T a R).
  transitivity (exists v, In v vs /\ directly (classes_in cx) (runs machine_in) v (a :: w)).
  - split.
    + intros (x & ([E y] & (v & ? & ?)%Es & <- & ?) & ?). exists v. split; [auto|]. exists y. split; [exists E|]; auto.
    + intros (v & ? & x & (E & ? & ?) & ?). exists x. split; [|auto]. exists (E, x). rewrite Es. eauto.
  - rewrite <- (C (a :: w) S). split; [now intros (? & [<-|[]] & ?)|simpl; eauto].
Qed.

Definition computes (value : operation -> term -> action answer) : Prop :=
  forall W f t, known W t -> ensures W (value f t) (fun W => answers W f (meaning t)).

(** The answer is the derivative that [D] describes for each letter. *)
Definition derives (D : N -> word -> word -> Prop) (W : world) (x : answer) : Prop :=
  known W (result x) /\ forall a, covers_letter (valid_on x) a -> forall w s, meaning (result x) [] w s <-> D a w s.

Section WithValues.
Variable value : operation -> term -> action answer.
Hypothesis value_spec : computes value.

Lemma values_of_spec f ts : forall W acc valid, all_known W ts -> all_known W acc ->
  ensures W (values_of value f ts acc valid) (fun W xs => all_known W (fst xs) /\
    forall a, covers_letter (snd xs) a -> covers_letter valid a /\ forall p w s, in_scope f p s ->
      (any_of (fst xs) p w s <-> any_of acc p w s \/ exists t, In t ts /\ seen_through f a (meaning t) p w s) /\
      (all_of (fst xs) p w s <-> all_of acc p w s /\ forall t, In t ts -> seen_through f a (meaning t) p w s)).
Proof.
  induction ts as [|t ts IH]; intros W acc valid K A; cbn [values_of]; enter.
  - apply ensures_give. simpl. split; [auto|]. intros a ?. split; [auto|]. clear. firstorder.
  - run value_spec as x [? X]; [apply K; now left|]. eapply ensures_weaken; [apply IH|].
    + intros ? ?. apply K. now right.
    + intros ? [<-|]; auto.
    + intros W1 xs _ [? Y]. split; [auto|]. intros a [[? C]%covers_meet Z]%Y. split; [auto|]. intros p w s S.
      destruct (Z p w s S) as [-> ->]. specialize (X a C p w s S). unfold any_of, all_of.
      rewrite !exists_cons, !forall_cons, X. clear. tauto.
Qed.

Lemma guard_rule_spec W t : known W t -> ensures W (guard_rule cx value t) (fun W =>
  answers W Guard (means (shape_of t))).
Proof.
  intros K%known_parts. enter. destruct (shape_of t) as [| | | | | |r t'|r min max|r|r]; try easy; simpl in K.
  - destruct K. run value_spec as g [? X]. destruct is_void eqn:V.
    + apply ensures_give. split; [auto|]. intros a C p w s S. specialize (X a C p w s S). simpl in *.
      rewrite followed_by_nil, <- X, (is_void_meaning _ V). tauto.
    + run value_spec as h [? Y]. eapply on_spec; [now apply make_and_spec, two_known|]. intros W1 u ? M. split; [auto|].
      intros a [C1 C2]%covers_meet p w s S. simpl.
      now rewrite M, all_of_two, (X a C1 p w s S), (Y a C2 p w s S), followed_by_nil.
  - destruct K as (? & ? & ?), (same_spec min 0).
    + apply ensures_give. split; [simpl; auto|]. intros a _ p w s _. simpl. rewrite meaning_all, repeated_nil; tauto.
    + finish value_spec as g [? X]. split; [auto|]. intros a C p w s S. rewrite (X a C p w s S). simpl.
      rewrite repeated_nil; tauto.
  - apply ensures_give. split; [auto|]. intros a _ p w s [-> ->]. simpl. unfold ahead. tauto.
  - finish value_spec as g [? X]. split; [auto|]. intros a C p w s S. rewrite (X a C p w s S). simpl. unfold behind.
    tauto.
Qed.

Lemma shift_value a A V : is_value Shift a A V <-> is_shift a A V.
Proof. unfold is_value, is_shift. simpl. split; auto. Qed.

Lemma derive_value a A V : is_value Derive a A V <-> is_derivative a A V.
Proof. unfold is_value, is_derivative. simpl. split; [auto|now intros H p w s ->]. Qed.

Lemma shift_repeat_spec W r min max : known W r -> at_most min max ->
  ensures W (shift_repeat cx value r min max) (fun W => answers W Shift (repeated (meaning r) min max)).
Proof.
  intros K U. enter. run value_spec as x [? X]. eapply on_spec; [now apply make_repeat_spec|].
  intros W1 u ? M. split; [auto|]. intros a C p w s _. simpl. rewrite M. now apply shift_repeated, shift_value, X.
Qed.

Lemma shift_rule_spec W t : known W t -> ensures W (shift_rule cx value t) (fun W =>
  answers W Shift (means (shape_of t))).
Proof.
  intros K%known_parts. enter. destruct (shape_of t) as [| | | | | |r t'|r min max|r|r]; try easy; simpl in K.
  - destruct K. run value_spec as x [? X]. run value_spec as y [? Y]. eapply on_spec; [now apply make_cat_spec|].
    intros W1 u ? M. split; [auto|]. intros a []%covers_meet p w s _. simpl. rewrite M.
    apply shift_followed_by; apply shift_value; auto.
  - now apply shift_repeat_spec.
  - run value_spec as x [? X]. eapply on_spec; [now apply make_ahead_spec|]. intros W1 u ? M. split; [auto|].
    intros a C p w s _. simpl. rewrite M. unfold ahead. now rewrite (X a C p s [] I).
  - run value_spec as x [? X]. eapply on_spec; [now apply make_behind_spec|]. intros W1 u ? M. split; [auto|].
    intros a C p w s _. simpl. rewrite M. unfold behind. now rewrite (X a C [] p s eq_refl).
Qed.

Lemma taking_spec W A B derived shifted :
  answers W Derive A derived -> ensures W shifted (fun W => answers W Shift B) ->
  ensures W (taking cx derived shifted) (derives (fun a => takes_letter a A B)).
Proof.
  intros [K D] S. enter. destruct is_void eqn:V.
  - apply ensures_give. split; [auto|]. intros a C w s. rewrite (is_void_meaning _ V). split; [easy|].
    intros (u & v & _ & X & _). now apply (D a C [] u (v ++ s) eq_refl), (is_void_meaning _ V) in X.
  - run S as rest [? R]. eapply on_spec; [now apply each_followed_by_spec|]. intros W1 u ? M. split; [auto|].
    intros a []%covers_meet w s. simpl. rewrite M. apply takes_letter_by; [apply derive_value|apply shift_value]; auto.
Qed.

Lemma pending_spec W r : known W r -> ensures W (pending cx value r) (fun W x => known W (result x) /\
  forall a, covers_letter (valid_on x) a -> forall B w s,
    followed_by (meaning (result x)) B [] w s <-> meaning r [] [] (a :: w ++ s) /\ B [] w s).
Proof.
  intros K. enter. run value_spec as g [? X]. run value_spec as d [? Y].
  eapply on_spec; [now apply make_ahead_spec|]. intros W1 u ? M. split; [auto|]. intros a [C1 C2]%covers_meet B w s.
  simpl.
  rewrite (followed_by_ext _ _ _ _ M (fun _ _ _ => iff_refl _)), ahead_first, (Y a C2 [] _ [] eq_refl). simpl.
  now rewrite (X a C1 [] _ [] (conj eq_refl eq_refl)).
Qed.

Lemma or_skipping_spec W T L taken r later : derives T W taken -> known W r ->
  (forall W', grows W W' -> ensures W' later (derives L)) ->
  ensures W (or_skipping cx value taken r later)
    (derives (fun a w s => T a w s \/ meaning r [] [] (a :: w ++ s) /\ L a w s)).
Proof.
  intros [? Taken] K Later. enter. run pending_spec as condition [? P]. cbv zeta. destruct is_void eqn:V.
  - apply ensures_give. split; [auto|]. intros a [C1 C2]%covers_meet w s. simpl. rewrite (Taken a C1). split; [auto|].
    intros [|[X _]]; [auto|]. destruct (proj2 (P a C2 (fun _ _ _ => True) w s) (conj X I)) as (? & ? & _ & Y & _).
    now apply (is_void_meaning _ V) in Y.
  - run Later as rest [? R]. run followed_by_each_spec as skipped [? S].
    eapply on_spec; [now apply make_alt_spec, two_known|]. intros W1 u ? M. split; [auto|].
    intros a [[C1 C2]%covers_meet C3]%covers_meet w s. simpl.
    now rewrite M, any_of_two, S, (P a C2), (Taken a C1), (R a C3).
Qed.

Lemma again_spec W derived r min max :
  answers W Derive (meaning r) derived -> known W r -> at_most min (one_less max) ->
  ensures W (again cx value derived r min max)
    (derives (fun a => takes_letter a (meaning r) (repeated (meaning r) min (one_less max)))).
Proof. intros. enter; apply taking_spec; [auto|]. now apply shift_repeat_spec. Qed.

Lemma derives_answers D W A x : derives D W x -> (forall a w s, D a w s <-> A [] (a :: w) s) -> answers W Derive A x.
Proof. intros [? H] E. split; [auto|]. intros a C p w s ->. now rewrite (H a C), E. Qed.

Lemma derive_rule_spec W t : known W t ->
  ensures W (derive_rule cx class value t) (fun W => answers W Derive (means (shape_of t))).
Proof.
  intros K%known_parts. enter.
  destruct (shape_of t) as [|R inside outside|q| | | |r t'|r min max|r|r]; try easy; simpl in K.
  1, 6, 7: apply ensures_give; split; [simpl; auto|]; intros a _ p w s _; simpl; rewrite meaning_void.
  1-3: unfold empty_span, ahead, behind; intuition discriminate.
  - destruct K as [exact ->]. apply ensures_give.
    destruct value_at; (split; [simpl; auto|]); intros a [S C] p w s _; simpl in *.
    + apply exact in C. rewrite meaning_eps. split; [intros ->; now exists a|now intros (? & [=] & _)].
    + rewrite reads_outside_of, (exact a) in C. rewrite meaning_void. split; [easy|]. intros (? & [= <-] & ?). tauto.
  - apply derive_state_spec.
  - destruct K. run value_spec as derived D. run (taking_spec _ (meaning r) (meaning t')) as taken T.
    eapply ensures_weaken; [apply (or_skipping_spec _ _ (fun a w s => meaning t' [] (a :: w) s) _ _ _ T); [auto|]|].
    + intros W1 G1. enter. finish value_spec as x [? X]. split; [auto|]. intros a C. now apply derive_value, X.
    + intros W1 x _ X. apply (derives_answers _ _ _ _ X). symmetry. apply followed_by_cons.
  - destruct K as (? & Um & U1). run value_spec as derived D.
    assert (U : forall k, k <= min - 1 -> at_most k (one_less max)).
    { intros k ?. destruct max; simpl in *; rewrite ?previous_eq; lia. }
    rewrite previous_eq. run again_spec as taken T; [apply U; lia|]. destruct (less_spec 1 min).
    + eapply ensures_weaken; [eapply (or_skipping_spec _ _ _ _ _ _ T); [auto|]|].
      * intros W1 G1. apply again_spec; [eapply answers_grow; eauto|auto|apply U; lia].
      * intros W1 x _ X. apply (derives_answers _ _ _ _ X). symmetry. now apply repeated_cons.
    + apply ensures_give, (derives_answers _ _ _ _ T). intros. simpl. rewrite repeated_cons by auto.
      replace (min - 1) with 0 by lia. tauto.
Qed.

Lemma rule_spec : computes (rule cx class value).
Proof.
  intros W f t K. apply ensures_weaken with (fun W => answers W f (means (shape_of t))).
  2: { intros ? x _. apply answers_ext, meaning_shape. }
  assert (other : ensures W match f with Guard => guard_rule cx value t | Shift => shift_rule cx value t
                            | Derive => derive_rule cx class value t end (fun W => answers W f (means (shape_of t)))).
  { destruct f; auto using guard_rule_spec, shift_rule_spec, derive_rule_spec. }
  apply known_parts in K. enter. destruct (shape_of t) as [| | |ts|ts|r| | | |]; auto; clear other; simpl in K.
  - run values_of_spec as [parts valid] [? X]; [easy|]. eapply on_spec; [now apply make_alt_spec|]. intros W1 u ? M.
    split; [auto|]. intros a [_ C]%X p w s [E _]%(C p w s). simpl in *. rewrite M, E.
    split; [intros [(? & [] & _)|]|right]; now destruct f.
  - run values_of_spec as [parts valid] [? X]; [easy|]. apply on_spec with (all_of parts).
    { destruct f; enter; auto using make_and_spec, intersections_spec. }
    intros W1 u ? M. split; [auto|]. intros a [_ C]%X p w s [_ E]%(C p w s). simpl in *. rewrite M, E.
    split; [intros [_ ?]|split; [easy|]]; now destruct f.
  - run value_spec as x [? X]. eapply on_spec; [now apply make_not_spec|]. intros W1 u ? M. split; [auto|].
    intros a C p w s S. simpl. rewrite M, (X a C p w s S). now destruct f.
Qed.

Lemma needed_parts_known W f t stack : known W t -> (forall e, In e stack -> known W (snd e)) ->
  forall e, In e (map_onto (fun r => (false, r)) (needed_parts f t) stack) -> known W (snd e).
Proof.
  intros K%known_parts S e [(r & <- & I)|]%in_map_onto; [|auto]. unfold needed_parts in I.
  destruct (shape_of t); try destruct (needs_rest f _ _); destruct f; simpl in *; intuition (subst; auto).
Qed.

Lemma open_parts_known W f s fuel : forall stack seen acc,
  (forall e, In e stack -> known W (snd e)) -> all_known W acc ->
  all_known W (open_parts cx class fuel f s stack seen acc).
Proof.
  induction fuel as [|fuel IH]; [auto|]. intros [|[marked t] stack] seen acc S A; [auto|].
  destruct (proj1 (forall_cons _ _ _) S) as [K rest]. destruct marked; cbn [open_parts].
  - apply IH; [auto|]. intros ? [<-|]; auto.
  - destruct (has seen _), (at_once cx f t), (recall class f t s); cbv zeta; apply IH; auto.
    apply needed_parts_known; [auto|]. intros ? [<-|]; auto.
Qed.

Lemma prepare_spec W f t : known W t -> ensures W (prepare cx class value f t) (fun _ _ => True).
Proof.
  intros K s. apply (for_each_invariant (fun _ _ _ => True)); [easy|]. intros W1 _ r _ G I _.
  rewrite reverse_eq, <- in_rev in I. apply (open_parts_known W) in I; [|now apply needed_parts_known|easy].
  enter. run value_spec as x _. now apply ensures_give.
Qed.
End WithValues.

Lemma at_once_spec W f t x : known W t -> at_once cx f t = Some x -> answers W f (meaning t) x.
Proof.
  intros K E. destruct (known_flags W t K) as (Null & BA & BB). destruct f; simpl in E; succeeded E; subst x.
  - split; [destruct nullable; simpl; auto|]. intros a _ p w s _. simpl. specialize (BA eq_refl).
    transitivity (nullable t = true); [destruct nullable; now rewrite ?meaning_all, ?meaning_void|].
    rewrite Null. split; apply BA.
  - split; [auto|]. intros a _ p w s _. split; now apply BB.
  - split; [auto|]. intros a _ p w s _. simpl.
    destruct (is_void t) eqn:V; [now rewrite !(is_void_meaning t V)|now rewrite !(is_all_meaning t)].
Qed.

Lemma recall_spec W s f t x : consistent W s -> known W t -> recall class f t s = Some x -> answers W f (meaning t) x.
Proof.
  unfold recall. intros C K E. assert (I : In (f, x) (get [] (id t) (remembered s))).
  { induction (get [] (id t) (remembered s)) as [|[g y] l IH]; [easy|]. simpl in *. destruct andb eqn:A; [|auto].
    left. destruct f, g; try easy; congruence. }
  apply (memory_right W s C) in I as (u & ? & ? & X). revert X. now apply answers_ext, (known_same W).
Qed.

Lemma remember_spec W f t x : known W t -> answers W f (meaning t) x ->
  ensures W (remember f t x) (fun W => answers W f (meaning t)).
Proof.
  intros K X s [C1 C2 C3]. exists W. split; [auto|]. split; [|auto]. split; auto. intros n g y. cbn [remembered].
  rewrite get_put. destruct (same_spec n (id t)) as [->|]; [intros [[= <- <-]|]|]; eauto.
Qed.

Theorem compute_spec fuel : forall room, computes (compute cx class fuel room).
Proof.
  induction fuel as [|fuel IH]; [easy|]. intros room W f t K s C. cbn [compute].
  destruct at_once as [x|] eqn:O; [eauto 6 using at_once_spec|]. destruct is_quick eqn:Q.
  - replace f with Derive by now destruct f. revert s C.
    eapply ensures_weaken; [now apply (derive_rule_spec _ (IH _))|].
    intros ? x _. apply answers_ext, meaning_shape.
  - destruct recall as [x|] eqn:R; [eauto 6 using recall_spec|]. clear R. revert s C.
    refine (_ : ensures W _ (fun W => answers W f (meaning t))). apply ensures_bind with (fun _ _ => True).
    + destruct room; [now apply (prepare_spec _ (IH _))|now apply ensures_give].
    + intros W1 _ G _. move_on G. run (rule_spec _ (IH _)) as x X. now apply remember_spec.
Qed.

Lemma derive_spec W t : known W t -> ensures W (derive cx class t) (fun W => answers W Derive (meaning t)).
Proof. apply compute_spec. Qed.

Lemma derive_once_spec W t : known W t -> ensures W (derive_once cx class t) (fun W => answers W Derive (meaning t)).
Proof. apply (rule_spec _ (compute_spec _ _)). Qed.
End Proofs.
