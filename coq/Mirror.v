(** SPEC.md section 6.4: the mirror image of a claim has the reversed languages. *)
From Regcert Require Export Spans.

Definition mirror_entry (e : entry) : entry :=
  match e with ECat ts => ECat (reverse ts) | EAhead t => EBehind t | EBehind t => EAhead t | _ => e end.

Definition mirror_automaton (A : automaton) : automaton :=
  Automaton (states A) (accepting A) (initial A) (labels A)
    (map_onto (fun e => Edge (target e) (label e) (source e)) (edges A) []).

Definition mirror (c : claim) : claim :=
  Claim (goals c) (alphabet c) (reverse (map_onto mirror_entry (terms c) []))
    (reverse (map_onto mirror_automaton (automata c) [])).

Lemma moves_mirror A p x q : moves (mirror_automaton A) p x q <-> moves A q x p.
Proof.
  assert (E : forall l, In (Edge p l q) (edges (mirror_automaton A)) <-> In (Edge q l p) (edges A)).
  { intros l. simpl. rewrite in_map_onto. split; [now intros [([] & [= <- <- <-] & ?)|[]]|]. left.
    now exists (Edge q l p). }
  destruct x; unfold moves; now setoid_rewrite E.
Qed.

Lemma path_app step p u q v r : path step p u q -> path step q v r -> path step p (u ++ v) r.
Proof. induction 1; simpl; eauto using path. Qed.

Lemma path_reverse (step back : N -> option N -> N -> Prop) p w q :
  (forall p x q, step p x q -> back q x p) -> path step p w q -> path back q (rev w) p.
Proof.
  intros H. induction 1; [constructor|rewrite <- app_nil_r with (l := rev w)|simpl]; eapply path_app; eauto using path.
Qed.

Lemma path_mirror A p w q : path (moves (mirror_automaton A)) q (rev w) p <-> path (moves A) p w q.
Proof. split; [rewrite <- (rev_involutive w) at 2|]; apply path_reverse; intros ? ? ?; apply moves_mirror. Qed.

Lemma accepts_mirror A w : automaton_accepts (mirror_automaton A) (rev w) <-> automaton_accepts A w.
Proof. unfold automaton_accepts, state_accepts. setoid_rewrite path_mirror. simpl. firstorder. Qed.

Definition mirrors (A B : spans) : Prop := forall p w s, B (rev s) (rev w) (rev p) <-> A p w s.

Lemma rev_nil (w : word) : rev w = [] <-> w = [].
Proof. split; [rewrite <- (rev_involutive w) at 2|]; now intros ->. Qed.

Lemma mirrors_followed_by A B A' B' : mirrors A A' -> mirrors B B' -> mirrors (followed_by A B) (followed_by B' A').
Proof.
  intros X Y p w s. split.
  - intros (v & u & E & V & U). exists (rev u), (rev v). rewrite <- (X _ _ _), <- (Y _ _ _), <- rev_app_distr, <- E.
    now rewrite !rev_app_distr, !rev_involutive.
  - intros (u & v & -> & U%X & V%Y). exists (rev v), (rev u). now rewrite <- !rev_app_distr.
Qed.

Lemma in_sequence_snoc l A : in_sequence (l ++ [A]) ≡ followed_by (in_sequence l) A.
Proof.
  induction l as [|B l IH]; intros; simpl; [now rewrite empty_first, empty_last|].
  rewrite followed_by_assoc. now apply followed_by_ext.
Qed.

Lemma mirrors_sequence l l' : Forall2 mirrors l l' -> mirrors (in_sequence l) (in_sequence (rev l')).
Proof.
  induction 1; intros p w s; [apply rev_nil|]. cbn [rev]. rewrite in_sequence_snoc. now apply mirrors_followed_by.
Qed.

Lemma mirrors_power A B k : mirrors A B -> mirrors (power A k) (power B k).
Proof.
  intros H. unfold power. replace (repeat B k) with (rev (repeat B k)).
  - apply mirrors_sequence. induction k; simpl; auto.
  - induction k; simpl; [easy|]. now rewrite IHk, <- repeat_cons.
Qed.

Lemma mirrors_entry automata part part' e : (forall n, mirrors (part n) (part' n)) ->
  mirrors (entry_meaning automata part e) (entry_meaning (map mirror_automaton automata) part' (mirror_entry e)).
Proof.
  intros H p w s. pose proof H as H'. unfold mirrors in H'.
  destruct e; simpl; rewrite ?rev_nil; try now setoid_rewrite H'.
  - easy.
  - split; intros (a & E & ?); exists a; split; auto; [now rewrite <- (rev_involutive w), E|now subst].
  - rewrite reverse_eq, map_rev. apply mirrors_sequence. induction parts; simpl; auto.
  - rewrite !repeated_power. pose proof (fun k => mirrors_power _ _ k (H part0)) as P. red in P. now setoid_rewrite P.
  - now rewrite <- (H' part0 p s []).
  - now rewrite <- (H' part0 [] p s).
  - unfold entry_at. rewrite nth_error_map. destruct nth_error as [A|]; [|now split; intros (? & ? & _)].
    split; intros (? & [= <-] & X); eexists; (split; [reflexivity|]); now apply accepts_mirror.
Qed.

Lemma table_meaning_snoc automata table e : table_meaning automata (table ++ [e]) =
  table_meaning automata table ++ [entry_meaning automata (meaning_at (table_meaning automata table)) e].
Proof. apply fold_left_app. Qed.

Lemma table_meaning_length automata table : length (table_meaning automata table) = length table.
Proof. induction table using rev_ind; [easy|]. rewrite table_meaning_snoc, !app_length. simpl. lia. Qed.

Lemma meaning_at_snoc automata table e n : meaning_at (table_meaning automata (table ++ [e])) n =
  if same n (N.of_nat (length table)) then entry_meaning automata (meaning_at (table_meaning automata table)) e
  else meaning_at (table_meaning automata table) n.
Proof. rewrite table_meaning_snoc. unfold meaning_at at 1. rewrite entry_at_snoc, table_meaning_length.
  now destruct same. Qed.

Theorem language_mirror c t w : language (mirror c) t (rev w) <-> language c t w.
Proof.
  unfold language, over. simpl. rewrite !reverse_eq, !map_onto_eq, !app_nil_r, !rev_involutive, !Forall_forall.
  setoid_rewrite <- in_rev. apply and_iff_compat_l.
  enough (H : mirrors (meaning_at (table_meaning (automata c) (terms c)) t)
    (meaning_at (table_meaning (map mirror_automaton (automata c)) (map mirror_entry (terms c))) t)) by apply
      (H [] w []).
  revert t. induction (terms c) as [|e table IH] using rev_ind; intros t.
  - unfold meaning_at, entry_at. simpl. now destruct (N.to_nat t).
  - rewrite map_app. cbn [map]. rewrite !meaning_at_snoc, map_length. destruct same; auto using mirrors_entry.
Qed.
