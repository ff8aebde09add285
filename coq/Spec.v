(** What a claim means, and what it is for a checker to be sound.

    This is the one file to audit. It restates SPEC.md sections 1, 2, 7.1 and 8, and depends on nothing else in this
    folder. Check.v proves [sound check], where [sound] is the last definition here. *)
From Coq Require Import List NArith.
Import ListNotations.
Local Open Scope N_scope.

(** * Letters and words (section 1) *)

Notation letter := N (only parsing).
Notation word := (list N) (only parsing).

(** Inclusive bounds. *)
Definition ranges := list (letter * letter).

Definition contains (R : ranges) (a : letter) : Prop :=
  exists low high, In (low, high) R /\ low <= a <= high.

Definition over (alphabet : ranges) (w : word) : Prop :=
  Forall (contains alphabet) w.

(** Entry [n] of a list, counting from 0. *)
Definition entry_at {A} (items : list A) (n : N) : option A := nth_error items (N.to_nat n).

(** * Automata (sections 2 and 4.2) *)

(** An edge without a label is an ε-move. *)
Record edge := Edge { source : N; label : option N; target : N }.

Record automaton := Automaton {
  states : N;
  initial : list N;
  accepting : list N;
  labels : list ranges;
  edges : list edge
}.

(** An edge leads from [p] to [q], and reads the letter [Some a], or nothing. *)
Definition moves (A : automaton) (p : N) (read : option letter) (q : N) : Prop :=
  match read with
  | None => In (Edge p None q) (edges A)
  | Some a => exists l R, In (Edge p (Some l) q) (edges A) /\ entry_at (labels A) l = Some R /\ contains R a
  end.

Inductive path (step : N -> option letter -> N -> Prop) : N -> word -> N -> Prop :=
| Stay q : path step q [] q
| Skip p q w r : step p None q -> path step q w r -> path step p w r
| Read p a q w r : step p (Some a) q -> path step q w r -> path step p (a :: w) r.

Definition state_accepts (A : automaton) (p : N) (w : word) : Prop :=
  exists q, path (moves A) p w q /\ In q (accepting A).

Definition automaton_accepts (A : automaton) (w : word) : Prop :=
  exists p, In p (initial A) /\ state_accepts A p w.

(** * Terms (section 2) *)

(** An entry of the table of terms. Its parts are the numbers of earlier entries. *)
Inductive entry :=
| EEps
| EClass (R : ranges)
| EAlt (parts : list N)
| EAnd (parts : list N)
| ENot (part : N)
| ECat (parts : list N)
| ERepeat (part : N) (min : N) (max : option N)
| EAhead (part : N)
| EBehind (part : N)
| EAutomaton (number : N).

(** A term means the spans that it matches. SPEC.md's span (w, i, j) is given here as three words: what stands before
    position i, what stands between i and j, and what stands after j. *)
Definition spans := word -> word -> word -> Prop.

Definition empty_span : spans := fun _ w _ => w = [].

Definition followed_by (A B : spans) : spans := fun before w after =>
  exists u v, w = u ++ v /\ A before u (v ++ after) /\ B (before ++ u) v after.

Definition in_sequence (parts : list spans) : spans := fold_right followed_by empty_span parts.

Definition at_most (k : N) (max : option N) : Prop :=
  match max with Some n => k <= n | None => True end.

Definition repeated (A : spans) (min : N) (max : option N) : spans := fun before w after =>
  exists k, min <= N.of_nat k /\ at_most (N.of_nat k) max /\ in_sequence (repeat A k) before w after.

Definition entry_meaning (automata : list automaton) (part : N -> spans) (e : entry) : spans :=
  fun before w after =>
    match e with
    | EEps => w = []
    | EClass R => exists a, w = [a] /\ contains R a
    | EAlt ts => exists t, In t ts /\ part t before w after
    | EAnd ts => forall t, In t ts -> part t before w after
    | ENot t => ~ part t before w after
    | ECat ts => in_sequence (map part ts) before w after
    | ERepeat t min max => repeated (part t) min max before w after
    | EAhead t => w = [] /\ part t before after []
    | EBehind t => w = [] /\ part t [] before after
    | EAutomaton n => exists A, entry_at automata n = Some A /\ automaton_accepts A w
    end.

(** A number that names no entry matches nothing. *)
Definition meaning_at (meanings : list spans) (n : N) : spans :=
  match entry_at meanings n with Some A => A | None => fun _ _ _ => False end.

(** Each entry gets its meaning from those before it. *)
Definition table_meaning (automata : list automaton) (table : list entry) : list spans :=
  fold_left (fun earlier e => earlier ++ [entry_meaning automata (meaning_at earlier) e]) table [].

(** * Deterministic and minimal automata (section 7.1) *)

Definition deterministic (alphabet : ranges) (A : automaton) : Prop :=
  (exists start, forall p, In p (initial A) <-> p = start) /\
  (forall p q, ~ moves A p None q) /\
  (forall p a q r, contains alphabet a -> moves A p (Some a) q -> moves A p (Some a) r -> q = r).

Definition reachable (alphabet : ranges) (A : automaton) (q : N) : Prop :=
  exists p w, In p (initial A) /\ over alphabet w /\ path (moves A) p w q.

Definition same_language (alphabet : ranges) (A : automaton) (p q : N) : Prop :=
  forall w, over alphabet w -> (state_accepts A p w <-> state_accepts A q w).

Definition minimal (alphabet : ranges) (A : automaton) : Prop :=
  deterministic alphabet A /\
  (forall q, q < states A -> reachable alphabet A q) /\
  (forall p q, p < states A -> q < states A -> same_language alphabet A p q -> p = q).

(** * Goals (section 8) *)

Inductive goal :=
| Equiv (left right : N)
| Subset (left right : N)
| Disjoint (left right : N)
| Empty (term : N)
| Match (term : N) (w : word)
| Deterministic (number : N)
| Minimal (number : N).

Record claim := Claim {
  goals : list goal;
  alphabet : ranges;
  terms : list entry;
  automata : list automaton
}.

(** [w] is in L(t), where [t] is an entry of the claim's table. *)
Definition language (c : claim) (t : N) (w : word) : Prop :=
  over (alphabet c) w /\ meaning_at (table_meaning (automata c) (terms c)) t [] w [].

Definition holds (c : claim) (g : goal) : Prop :=
  match g with
  | Equiv l r => forall w, language c l w <-> language c r w
  | Subset l r => forall w, language c l w -> language c r w
  | Disjoint l r => forall w, ~ (language c l w /\ language c r w)
  | Empty t => forall w, ~ language c t w
  | Match t w => language c t w
  | Deterministic n => exists A, entry_at (automata c) n = Some A /\ deterministic (alphabet c) A
  | Minimal n => exists A, entry_at (automata c) n = Some A /\ minimal (alphabet c) A
  end.

(** * Soundness *)

Inductive verdict := Holds | Refuted.

Definition is_right (v : verdict) (statement : Prop) : Prop :=
  match v with Holds => statement | Refuted => ~ statement end.

(** A checker gets a claim, the verdict that the certificate states for it, and evidence. It rejects with [None], or
    accepts with a verdict for each goal. It is sound if all these verdicts are right whenever it accepts.

    Nothing is assumed of the claim or of the evidence. So the form of the evidence, and all the code that prepares
    it, need no audit. *)
Definition sound {evidence : Type} (check : claim -> verdict -> evidence -> option (list verdict)) : Prop :=
  forall c stated proof verdicts,
    check c stated proof = Some verdicts ->
    Forall2 (fun g v => is_right v (holds c g)) (goals c) verdicts /\
    is_right stated (forall g, In g (goals c) -> holds c g).
