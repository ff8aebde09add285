(** Tables and sets with numbers as keys. *)
From Regcert Require Export Basics.

(** A trie on the bits of the key, lowest first. A key that is alone keeps its remaining bits in one node, so the depth
    depends on the number of keys and not on their size. *)
Inductive trie (A : Type) :=
| Tip
| One (key : positive) (value : A)
| Fork (even : trie A) (here : option A) (odd : trie A).
Arguments Tip {A}.
Arguments One {A}.
Arguments Fork {A}.

Record table (A : Type) := Table { at_zero : option A; above_zero : trie A }.
Arguments Table {A}.

Section Tables.
Context {A : Type}.

Fixpoint trie_lookup (k : positive) (t : trie A) : option A :=
  match t with
  | Tip => None
  | One j v => if same_bits k j then Some v else None
  | Fork even here odd => match k with xO k => trie_lookup k even | xI k => trie_lookup k odd | xH => here end
  end.

Fixpoint trie_put (k : positive) (v : A) (t : trie A) : trie A :=
  match t with
  | Tip => One k v
  | Fork even here odd =>
      match k with
      | xO k => Fork (trie_put k v even) here odd
      | xI k => Fork even here (trie_put k v odd)
      | xH => Fork even (Some v) odd
      end
  | One j w =>
      if same_bits k j then One k v else
      match k, j with
      | xO k, xO j => Fork (trie_put k v (One j w)) None Tip
      | xO k, xI j => Fork (One k v) None (One j w)
      | xO k, xH => Fork (One k v) (Some w) Tip
      | xI k, xO j => Fork (One j w) None (One k v)
      | xI k, xI j => Fork Tip None (trie_put k v (One j w))
      | xI k, xH => Fork Tip (Some w) (One k v)
      | xH, xO j => Fork (One j w) (Some v) Tip
      | xH, xI j => Fork Tip (Some v) (One j w)
      | xH, xH => One k v
      end
  end.

Lemma trie_lookup_tip k : trie_lookup k Tip = None.
Proof. now destruct k. Qed.

Lemma trie_lookup_one k j v : trie_lookup k (One j v) = if same_bits k j then Some v else None.
Proof. now destruct k. Qed.

Lemma trie_lookup_put v k : forall t i, trie_lookup i
  (trie_put k v t) = if same_bits i k then Some v else trie_lookup i t.
Proof.
  induction k as [k IH|k IH|]; intros [|[j|j|] w|even here odd] [i|i|]; simpl; rewrite ?IH; auto.
  all: try destruct (same_bits_spec k j); subst; simpl; rewrite ?IH; simpl; auto.
  all: rewrite ?trie_lookup_one, ?trie_lookup_tip; try reflexivity.
  all: now destruct (same_bits i _).
Qed.

Definition blank : table A := Table None Tip.

Definition lookup (k : N) (t : table A) : option A :=
  let (zero, rest) := t in match k with N0 => zero | Npos k => trie_lookup k rest end.

Definition put (k : N) (v : A) (t : table A) : table A :=
  let (zero, rest) := t in match k with N0 => Table (Some v) rest | Npos k => Table zero (trie_put k v rest) end.

Lemma lookup_blank k : lookup k blank = None.
Proof. now destruct k as [|[]]. Qed.

Lemma lookup_put i k v t : lookup i (put k v t) = if same i k then Some v else lookup i t.
Proof. destruct t, i, k; simpl; auto using trie_lookup_put. Qed.

Definition get (default : A) (k : N) (t : table A) : A := match lookup k t with Some v => v | None => default end.

Lemma get_blank d k : get d k blank = d.
Proof. unfold get. now rewrite lookup_blank. Qed.

Lemma get_put d i k v t : get d i (put k v t) = if same i k then v else get d i t.
Proof. unfold get. rewrite lookup_put. now destruct same. Qed.

Definition maybe_onto (x : option A) (acc : list A) : list A := match x with Some v => v :: acc | None => acc end.

Fixpoint trie_values (t : trie A) (acc : list A) : list A :=
  match t with
  | Tip => acc
  | One _ v => v :: acc
  | Fork even here odd => trie_values even (maybe_onto here (trie_values odd acc))
  end.

(** The order depends on the keys alone, and not on the order in which they were put. *)
Definition values (t : table A) : list A := let (zero, rest) := t in maybe_onto zero (trie_values rest []).

Lemma in_maybe_onto v x acc : In v (maybe_onto x acc) <-> x = Some v \/ In v acc.
Proof. destruct x; simpl; intuition congruence. Qed.

Lemma in_trie_values v t : forall acc, In v (trie_values t acc) <-> (exists k, trie_lookup k t = Some v) \/ In v acc.
Proof.
  induction t as [|j w|even IHe here odd IHo]; intros acc; cbn [trie_values].
  - split; [auto|]. now intros [[[] ?]|].
  - setoid_rewrite trie_lookup_one. simpl. split.
    + intros [<-|]; auto. left. exists j. now destruct (same_bits_spec j j).
    + intros [[k H]|]; auto. succeeded H. auto.
  - rewrite IHe, in_maybe_onto, IHo. split.
    + intros [[k ?]|[|[[k ?]|]]]; auto; left; [exists (xO k)|exists xH|exists (xI k)]; auto.
    + intros [[[k|k|] H]|]; simpl in *; eauto 6.
Qed.

Lemma in_values v t : In v (values t) <-> exists k, lookup k t = Some v.
Proof.
  destruct t as [zero rest]. simpl. rewrite in_maybe_onto, in_trie_values. split.
  - intros [|[[k ?]|[]]]; [exists 0|exists (Npos k)]; auto.
  - intros [[|k] ?]; eauto.
Qed.

(** A list as a table. *)
Definition index (l : list A) : table A :=
  let (_, t) := fold (fun '(n, t) x => (next n, put n x t)) l (0, blank) in t.

Lemma lookup_index l k : lookup k (index l) = entry_at l k.
Proof.
  unfold index. set (result := fold _ _ _).
  enough (H : fst result = N.of_nat (length l) /\ lookup k (snd result) = entry_at l k) by now destruct result.
  subst result. apply fold_invariant.
  - cbn [fst snd]. rewrite lookup_blank. unfold entry_at. now destruct (N.to_nat k).
  - intros done x [n t] _. cbn [fst snd]. intros [-> IH].
    rewrite next_eq, app_length, lookup_put, entry_at_snoc, IH. simpl. split; [lia|easy].
Qed.

(** Files each item under its key. Of several items with one key, one stays. *)
Definition by_key (key : A -> N) (l : list A) : table A := fold (fun t x => put (key x) x t) l blank.

Lemma by_key_sound key l k x : lookup k (by_key key l) = Some x -> In x l /\ key x = k.
Proof.
  unfold by_key. apply fold_invariant; [now rewrite lookup_blank|]. intros done y t _ IH.
  rewrite lookup_put, in_snoc. destruct (same_spec k (key y)); [intros [= ->]|]; intuition.
Qed.

Lemma by_key_complete key l x : In x l -> exists y, lookup (key x) (by_key key l) = Some y.
Proof.
  unfold by_key. apply fold_invariant; [easy|]. intros done y t _ IH.
  rewrite lookup_put, in_snoc. destruct (same_spec (key x) (key y)); [eauto|]. intuition congruence.
Qed.
End Tables.

(** * Sets of numbers *)

Definition set := table unit.

Definition has (T : set) (k : N) : bool := match lookup k T with Some _ => true | None => false end.

Definition add (k : N) (T : set) : set := put k tt T.

Lemma has_blank k : has blank k = false.
Proof. unfold has. now rewrite lookup_blank. Qed.

Lemma has_add i k T : has (add k T) i = true <-> i = k \/ has T i = true.
Proof. unfold has, add. rewrite lookup_put. destruct (same_spec i k); tauto. Qed.

Definition is_blank (T : set) : bool := match T with Table None Tip => true | _ => false end.

Lemma is_blank_has T k : is_blank T = true -> has T k = false.
Proof. destruct T as [[] []]; try easy. intros _. apply has_blank. Qed.

Definition implies (x y : option unit) : bool := match x, y with Some _, None => false | _, _ => true end.

(** A fork holds at least two keys, so only another fork can include it. *)
Fixpoint trie_within (s t : trie unit) : bool :=
  match s with
  | Tip => true
  | One k v => match trie_lookup k t with Some _ => true | None => false end
  | Fork even here odd =>
      match t with
      | Fork even' here' odd' => implies here here' && trie_within even even' && trie_within odd odd'
      | _ => false
      end
  end.

Definition within (S T : set) : bool :=
  let (zero, rest) := S in let (zero', rest') := T in implies zero zero' && trie_within rest rest'.

Lemma within_sound S T k : within S T = true -> has S k = true -> has T k = true.
Proof.
  destruct S as [zero s], T as [zero' t], k as [|k]; unfold has; simpl; intros [Z H]%andb_true_iff.
  { now destruct zero, zero'. }
  clear Z. revert s t H. induction k as [k IH|k IH|]; intros [|j v|even here odd] t H; try easy.
  all: try (cbn [trie_lookup]; match goal with |- context [same_bits ?k ?j] =>
    now destruct (same_bits_spec k j) as [<-|] end).
  all: destruct t as [| |even' here' odd']; try easy; simpl in *; rewrite !andb_true_iff in H.
  - apply IH, H.
  - apply IH, H.
  - now destruct here, here'.
Qed.

(** * Search in a graph *)

Section Search.
Variable neighbours : N -> list N.

Inductive leads : N -> N -> Prop :=
| leads_here p : leads p p
| leads_on p q r : In q (neighbours p) -> leads q r -> leads p r.

Fixpoint search (fuel : nat) (waiting : list N) (seen : set) (found : list N) : option (set * list N) :=
  match fuel with
  | O => None
  | S fuel =>
      match waiting with
      | [] => Some (seen, found)
      | p :: waiting =>
          if has seen p then search fuel waiting seen found
          else search fuel (onto (neighbours p) waiting) (add p seen) (p :: found)
      end
  end.

(** All that the [starts] lead to, as a set and as a list. *)
Definition explore (fuel : nat) (starts : list N) : option (set * list N) := search fuel starts blank [].

Lemma search_spec seen' found' fuel : forall waiting seen found,
  search fuel waiting seen found = Some (seen', found') ->
  (forall p, has seen p = true <-> In p found) ->
  (forall p q, In p found -> In q (neighbours p) -> In q found \/ In q waiting) ->
  (forall p, has seen' p = true <-> In p found') /\
  (forall r, In r found' <-> exists p, (In p found \/ In p waiting) /\ leads p r).
Proof.
  induction fuel as [|fuel IH]; simpl; [easy|]. intros [|p waiting] seen found E agree closed.
  - injection E as <- <-. split; [auto|]. split; [eauto using leads_here|].
    intros (p & [H|[]] & L). induction L; auto. apply IHL. now destruct (closed p q).
  - destruct (has seen p) eqn:S; apply IH in E as [? E]; try (split; [assumption|]; intros r; rewrite E; simpl).
    + apply agree in S. split; intros (x & ? & ?); exists x; intuition congruence.
    + auto.
    + apply agree in S. intros x y X Y. destruct (closed x y X Y) as [|[<-|]]; auto.
    + setoid_rewrite in_onto. split; [|intros (x & ? & ?); exists x; tauto].
      intros (x & [[|]|[|]] & ?); eauto 6 using leads_on.
    + intros x. rewrite has_add, agree. simpl. intuition.
    + intros x y. rewrite in_onto. simpl. intros [<-|X] Y; auto. destruct (closed x y X Y) as [|[|]]; auto.
Qed.

Lemma explore_spec fuel starts seen found : explore fuel starts = Some (seen, found) ->
  (forall p, has seen p = true <-> In p found) /\ (forall r, In r found <-> exists p, In p starts /\ leads p r).
Proof.
  intros E. apply search_spec in E as [? E]; [|intros p; now rewrite has_blank|easy].
  split; [auto|]. intros r. rewrite E. simpl. firstorder.
Qed.
End Search.
