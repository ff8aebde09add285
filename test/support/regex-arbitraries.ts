import fc from 'fast-check';

/** How often a property runs: REGCERT_FUZZ_RUNS raises it for a long run. */
export const fuzzRuns = (usual) => Number(process.env.REGCERT_FUZZ_RUNS ?? usual);

/** Space-separated choices. */
export const oneOf = (text) => fc.constantFrom(...text.split(' '));
export const joined = (part, separator, maxLength, minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));
const concatenated = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

/** Patterns over the given atoms and group openings, in the syntax that JavaScript and POSIX share. */
export function patterns({ atom, assertion, opening, lookAround, quantifier, depth = 2 }) {
  const inner = depth > 0 && patterns({ atom, assertion, opening, lookAround, quantifier, depth: depth - 1 });
  const group = (start) => concatenated(start, inner, fc.constant(')'));
  const quantifiable = inner ? fc.oneof(atom, atom, group(opening)) : atom;
  const element = fc.oneof(
    { weight: 3, arbitrary: quantifiable },
    { weight: 3, arbitrary: concatenated(quantifiable, quantifier) },
    { weight: 1, arbitrary: assertion },
    ...(inner && lookAround ? [{ weight: 2, arbitrary: group(lookAround) }] : []),
  );
  const sequence = joined(element, '', 3);
  return fc.oneof(element, joined(element, '', 3, 2), joined(element, '', 2, 2), joined(sequence, '|', 2, 2));
}

const raw = String.raw;
const ESCAPES = raw`\d \D \w \W \s \S \n \x41 \cJ \u212a \ud83d \ude00 \ud83d\ude00`;
const LETTERS = 'a b a b A k s ſ ß é É 1 _ 😀';
const ANNEX_B = raw`\0 \101 \9 \a \- \c ] } \k \p{L} \u{2} [\c1] [\d-a] [\b] (?=a) (?!b)`;
const CODE_POINTS = raw`\u{1f600} \u{10400} \p{Lu} \P{Lu} \p{Ll} \P{Ll} \p{Any} \p{sc=Grek} \p{Cs} \P{ASCII}`;
const RANGES = raw`a-k A-Z \0-\uffff \ud800-\udbff \udc00-\udfff`;

function classes(flags) {
  const more = /[uv]/.test(flags) ? ` ${CODE_POINTS}` : '';
  const bracketed = (body) => concatenated(oneOf('[ [ [^'), body, fc.constant(']'));
  const flat = bracketed(joined(oneOf(`${LETTERS} ${ESCAPES} ${RANGES}${more}`), '', 3));
  if (!flags.includes('v')) return flat;
  const operand = fc.oneof(
    flat,
    oneOf(`${LETTERS} ${ESCAPES}${more}`),
    oneOf(raw`\q{ab|a|} \q{AB|😀b} \q{ſ|k} \q{ab} \q{} \p{Emoji_Keycap_Sequence}`),
  );
  return fc.oneof(flat, ...['', '&&', '--'].map((operator) => bracketed(joined(operand, operator, 3, 2))));
}

/** JavaScript patterns for these flags. A few are syntax errors, such as a negated class of strings. */
export function javaScriptPatterns(flags, { modifiers = false } = {}) {
  return patterns({
    atom: fc.oneof(
      oneOf('a b . [^a]'),
      oneOf(`${LETTERS} ${ESCAPES}`),
      oneOf(/[uv]/.test(flags) ? CODE_POINTS : ANNEX_B),
      classes(flags),
    ),
    assertion: oneOf(raw`^ $ \b \B`),
    opening: oneOf(modifiers ? '( (?: (?i: (?-i: (?m: (?s: (?-ms: (?is-m: (?<n>' : '( (?:'),
    lookAround: oneOf('(?= (?! (?<= (?<!'),
    quantifier: oneOf('* * + + ? *? +? {2} {0} {1} {0,2} {2,} {1,2}?'),
  });
}

/** Short words of the characters that those patterns tell apart, lone surrogates among them. */
export const trickyWords = joined(
  fc.oneof(
    oneOf('a b'),
    oneOf('😀 \ud83d \ude00'),
    fc.constantFrom(...'ABkKKsSſßẞéÉσ1_ -\n\r\u2028\u{10400}\u{10428}'),
  ),
  '',
  4,
);
