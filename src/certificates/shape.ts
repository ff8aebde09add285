/** The shape of a certificate of either version: SPEC.md section 4.2, condition `shape`. */
import type { Claim, Goal, OpaqueSource, Operand, Source } from './claims.js';
import * as c from './codecs.js';
import type { Certificate, Evidence, Relation } from './evidence.js';
import { EPSILON, type Automaton } from './terms.js';

const automaton: c.Codec<Automaton> = c.object(
  {
    states: c.natural,
    initial: c.naturals,
    accepting: c.naturals,
    labels: c.list(c.shortNaturals),
    from: c.naturals,
    label: c.integers(EPSILON),
    to: c.naturals,
  },
  { names: c.texts },
);

/** The sources that version 1 can hold. */
export const source = c.tagged<Source>('kind', {
  regex: c.object(
    {
      kind: c.oneOf('regex'),
      dialect: c.oneOf('js', 'ext', 'textbook', 'posix'),
      pattern: c.text,
      flags: c.text,
      match: c.oneOf('full', 'search'),
    },
    { unicode: c.text },
  ),
  file: c.object({
    kind: c.oneOf('file'),
    name: c.text,
    sha256: c.text,
    format: c.text,
    options: c.list(c.tuple(c.text, c.text)),
  }),
  value: c.object({ kind: c.oneOf('value') }),
});

const comparison = c.object({
  kind: c.oneOf('equiv', 'subset', 'disjoint'),
  left: c.natural,
  right: c.natural,
});
const property = c.object({ kind: c.oneOf('deterministic', 'minimal'), automaton: c.natural });

const goal = c.tagged<Goal>('kind', {
  equiv: comparison,
  subset: comparison,
  disjoint: comparison,
  empty: c.object({ kind: c.oneOf('empty'), term: c.natural }),
  match: c.object({ kind: c.oneOf('match'), term: c.natural, word: c.naturals }),
  deterministic: property,
  minimal: property,
});

const opaqueSource = c.mapped(c.data, (data): OpaqueSource => ({ kind: 'data', data }));

const operands = (source: c.Codec<Source> | c.Codec<OpaqueSource>): c.Codec<readonly Operand[]> =>
  c.list(c.object({ term: c.natural, source: source as c.Codec<Operand['source']> }));

const goals = c.list(goal);
const subject = {
  readers: c.natural,
  alphabet: c.shortNaturals,
  symbols: c.texts,
  terms: c.list(c.term),
  automata: c.list(automaton),
};
const characters = { characters: c.shortNaturals };

const claim1 = c.object({ goals, operands: operands(source), ...subject }, characters);
const claim2 = c.object({ goals, operands: operands(opaqueSource), question: c.data, ...subject }, characters);

const relation: c.Codec<Relation> = c.object({
  rule: c.oneOf('relation'),
  direction: c.oneOf('forward', 'backward'),
  terms: c.list(c.term),
  labels: c.list(c.shortNaturals),
  sets: c.rows,
  left: c.naturals,
  right: c.naturals,
  symmetric: c.naturals,
  hints: c.rows,
  conclusion: c.naturals,
});

const evidence = c.tagged<Evidence>('rule', {
  relation,
  word: c.object({ rule: c.oneOf('word'), word: c.naturals }),
  refinement: c.object({ rule: c.oneOf('refinement'), splitters: c.naturals }),
  twins: c.object({ rule: c.oneOf('twins'), first: c.natural, second: c.natural, relation }),
  inspection: c.object({ rule: c.oneOf('inspection') }),
});

const [version1, version2] = [claim1, claim2].map((claim) =>
  c.object({
    format: c.oneOf('regcert-certificate'),
    version: c.oneOf(1, 2),
    verdict: c.oneOf('holds', 'refuted'),
    claim: claim as c.Codec<Claim>,
    evidence: c.list(evidence),
  }),
);

export const certificate = c.codec<Certificate>(version1.name, (input, context) =>
  ((input as Partial<Certificate> | null | undefined)?.version === 2 ? version2 : version1).validate(input, context),
);
