/** Seeded edits of JavaScript regexes `{ source, flags }`. They share no code with the product's readers. */
import { RegExpParser, visitRegExpAST } from '@eslint-community/regexpp';

/** A generator of numbers in [0, 1) that depends only on the text. */
export function seededRandom(text) {
  let state = 1;
  for (let at = 0; at < text.length; at++) state = (Math.imul(state, 31) + text.charCodeAt(at)) | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 0) / 2 ** 32;
  };
}

export const pick = (items, random) => items[Math.floor(random() * items.length)];

export function parseRegex({ source, flags }) {
  const options = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
  return new RegExpParser().parsePattern(source, 0, source.length, options);
}

export function hasBackReference(regex) {
  let found = false;
  visitRegExpAST(parseRegex(regex), { onBackreferenceEnter: () => (found = true) });
  return found;
}

const count = (min, max) => `{${min},${max === Infinity ? '' : max}}`;
const SPELLED_OUT = { '\\d': '[0-9]', '\\w': '[A-Za-z0-9_]', '\\s': '[^\\S]', '\\D': '[^0-9]' };

function rewriteQuantifier(body, min, max) {
  if (min > 0) return `(?:${body})${body}${count(min - 1, max - 1)}`;
  return max > 1 ? `(?:${body}${count(1, max)})?` : max === 1 ? `(?:${body}|)` : '(?:)';
}

/**
 * A regex with the same language. About half of the places that allow it are changed: repetitions are
 * unrolled once, alternatives reversed, escapes spelled out and classes split. It has no back-references.
 */
export function rewrite(regex, seed = '') {
  const random = seededRandom(`${seed}rewrite${regex.source}`);
  const tree = parseRegex(regex);
  const print = (node, chance) => {
    const change = random() < chance;
    if (node.alternatives) {
      const alternatives = node.alternatives.map(({ elements }) =>
        elements.map((element) => print(element, chance)).join(''),
      );
      const body = (change ? alternatives.reverse() : alternatives).join('|');
      if (node.type === 'Pattern') return body;
      // Copies of a named group would clash, so no group captures.
      return `${node.type === 'CapturingGroup' ? '(?:' : node.raw.slice(0, node.alternatives[0].start - node.start)}${body})`;
    }
    if (node.type === 'Quantifier') {
      const body = print(node.element, chance);
      return change ? rewriteQuantifier(body, node.min, node.max) : body + node.raw.slice(node.element.raw.length);
    }
    if (change && node.type === 'CharacterClass' && !node.negate && node.elements.length > 1) {
      const cut = node.elements[node.elements.length >> 1].start - node.start;
      // Elsewhere a - or ^ would change its meaning.
      const isSafe = node.raw[cut] !== '^' && !node.elements.some(({ raw }) => raw === '-' || raw === '\\');
      if (isSafe) return `(?:[${node.raw.slice(cut)}|${node.raw.slice(0, cut)}])`;
    }
    // In \c without a letter the backslash stands for itself.
    if (node.raw === '\\') return '\\\\';
    return (change && SPELLED_OUT[node.raw]) || node.raw;
  };
  const candidates = [print(tree, 0.5), print(tree, 1), `(?:${regex.source}|${print(tree, 0)})`];
  const unchanged = print(tree, 0);
  return { source: candidates.find((source) => source !== unchanged), flags: regex.flags };
}

/** The regex with one small slip, which usually but not always changes its language. */
export function mutate(regex, seed = '') {
  const random = seededRandom(`${seed}mutate${regex.source}`);
  const { source, flags } = regex;
  const edits = [];
  const replace = ({ start, end }, text) => edits.push({ start, end, text });
  visitRegExpAST(parseRegex(regex), {
    onQuantifierEnter: ({ element, end, min, max }) => {
      replace({ start: element.end, end }, count(min === 0 ? 1 : min - 1, max));
      if (max !== Infinity) replace({ start: element.end, end }, count(min, max + 1));
    },
    onCharacterEnter: (node) => replace(node, node.raw === 'x' ? 'y' : 'x'),
    onCharacterSetEnter: (node) => replace(node, node.raw === '\\w' ? '\\d' : '\\w'),
    onCharacterClassEnter: ({ start, negate }) =>
      replace({ start, end: start + (negate ? 2 : 1) }, negate ? '[' : '[^'),
    onAssertionEnter: (node) => replace(node, ''),
  });
  while (edits.length > 0) {
    const [{ start, end, text }] = edits.splice(Math.floor(random() * edits.length), 1);
    const mutant = { source: source.slice(0, start) + text + source.slice(end), flags };
    if (isValid(mutant)) return mutant;
  }
  return { source: `(?:${source})x`, flags };
}

function isValid(regex) {
  try {
    return !hasBackReference(regex);
  } catch {
    return false;
  }
}
