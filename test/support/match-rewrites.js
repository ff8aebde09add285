/** Seeded edits of JavaScript regexes `{ source, flags }` that bear on matches. They share no code with the product. */
import { visitRegExpAST } from '@eslint-community/regexpp';
import { parseRegex, pick, seededRandom } from './rewrites.js';

const SPELLED_OUT = { '\\d': '[0-9]', '\\s': '[^\\S]', '\\S': '[^\\s]', '\\w': '[^\\W]', '\\D': '[^0-9]' };

function nodesOf(tree, type) {
  const nodes = [];
  visitRegExpAST(tree, { [`on${type}Enter`]: (node) => nodes.push(node) });
  return nodes;
}

function mayBeEmpty(node) {
  if (node.type === 'Quantifier') return node.min === 0 || mayBeEmpty(node.element);
  if (node.type === 'Assertion' || node.type === 'Backreference' || node.raw.includes('\\q{')) return true;
  return node.alternatives?.some(({ elements }) => elements.every(mayBeEmpty)) ?? false;
}

/** The first round is written out, or the choice to make none. */
function unrolled({ min, max, greedy, element }, body) {
  const count = (low, high) => `${body}{${low},${high === Infinity ? '' : high}}${greedy ? '' : '?'}`;
  if (max === 0 || (min === 0 && mayBeEmpty(element))) return undefined;
  const hasGroup = nodesOf(element, 'CapturingGroup').length > 0;
  if (min > 0) return hasGroup ? undefined : `(?:${body})${count(min - 1, max - 1)}`;
  return greedy ? `(?:${count(1, max)}|)` : `(?:|${count(1, max)})`;
}

/**
 * A regex with the same matches and captures. About half of the places that allow it are changed: loops are unrolled
 * once, escapes spelled out, classes split, and alternatives swapped if they start with different plain characters.
 */
export function keepMatches(regex) {
  const random = seededRandom(`keep${regex.source}`);
  const tree = parseRegex(regex);
  const initial = ({ elements }) => /^[a-z\d]$/i.exec(elements[0]?.raw ?? '')?.[0].toLowerCase();
  const print = (node, chance, isBehind) => {
    const change = random() < chance;
    const backward = node.kind === 'lookbehind' || (isBehind && node.kind !== 'lookahead');
    if (node.alternatives) {
      const texts = node.alternatives.map(({ elements }) =>
        elements.map((each) => print(each, chance, backward)).join(''),
      );
      for (let at = 1; change && !backward && at < texts.length; at += 2) {
        const pair = node.alternatives.slice(at - 1, at + 1);
        const [a, b] = pair.map(initial);
        const hasGroup = pair.some((each) => nodesOf(each, 'CapturingGroup').length > 0);
        if (a && b && a !== b && !hasGroup) texts.splice(at - 1, 2, texts[at], texts[at - 1]);
      }
      const body = texts.join('|');
      return node.type === 'Pattern' ? body : `${node.raw.slice(0, node.alternatives[0].start - node.start)}${body})`;
    }
    if (node.type === 'Quantifier') {
      const body = print(node.element, chance, backward);
      return (change && !backward && unrolled(node, body)) || body + node.raw.slice(node.element.raw.length);
    }
    if (change && node.type === 'CharacterClass' && !node.negate && !node.unicodeSets && node.elements.length > 1) {
      const cut = node.elements[node.elements.length >> 1].start - node.start;
      // Elsewhere a - or ^ would change its meaning.
      const isSafe = node.raw[cut] !== '^' && !node.elements.some(({ raw }) => raw === '-' || raw === '\\');
      if (isSafe) return `(?:[${node.raw.slice(cut)}|${node.raw.slice(0, cut)}])`;
    }
    // In \c without a letter the backslash stands for itself.
    if (node.raw === '\\') return '\\\\';
    return (change && SPELLED_OUT[node.raw]) || node.raw;
  };
  const unchanged = print(tree, 0);
  const source = [print(tree, 0.5), print(tree, 1)].find((each) => each !== unchanged) ?? `(?:${unchanged}|[])`;
  return { source, flags: regex.flags };
}

/** The regex with the greed of one quantifier flipped, or undefined if none has a choice. */
export function flipGreed(regex) {
  const quantifiers = nodesOf(parseRegex(regex), 'Quantifier').filter(({ min, max }) => min < max);
  if (quantifiers.length === 0) return undefined;
  const { end, greedy } = pick(quantifiers, seededRandom(`flip${regex.source}`));
  const { source, flags } = regex;
  return { source: (greedy ? `${source.slice(0, end)}?` : source.slice(0, end - 1)) + source.slice(end), flags };
}
