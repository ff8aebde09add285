import { parseRegex, pick, seededRandom } from './rewrites.js';

const COMMON = [
  ...Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at)),
  ...'\0\t\n\r\xa0éÉßſKαЖ中\u2028😀',
  '\ud83d',
  '\ude00',
];

/** Words made by walking a regex's syntax tree without regard to its assertions, and near misses of them. */
export function sampleWords(regex, walks) {
  const random = seededRandom(`words${regex.source}`);
  const [members, captured] = [new Map(), new Map()];
  const boundsIn = (node) => {
    if (node.type === 'CharacterClassRange') return [node.min, node.max].flatMap(boundsIn);
    if (node.type !== 'Character') return (node.elements ?? []).flatMap(boundsIn);
    return [Math.max(node.value - 1, 0), node.value, Math.min(node.value + 1, 0x10ffff)].map((point) =>
      String.fromCodePoint(point),
    );
  };
  const walk = (node) => {
    if (node.type === 'Character') return String.fromCodePoint(node.value);
    if (node.type === 'Assertion' && (!node.alternatives || random() < 0.5)) return '';
    if (node.type === 'Backreference') return captured.get(node.resolved) ?? '';
    if (node.alternatives)
      return captured.set(node, pick(node.alternatives, random).elements.map(walk).join('')).get(node);
    if (node.type === 'Quantifier') {
      const times = Math.min(node.min + Math.floor(random() * 3), node.max, 300);
      return Array.from({ length: times }, () => walk(node.element)).join('');
    }
    if (!members.has(node)) {
      const set = new RegExp(`^${node.raw}$`, regex.flags.replace(/[gym]/g, ''));
      members.set(
        node,
        [COMMON, boundsIn(node)]
          .flatMap((pool) => [pool.filter((text) => set.test(text))])
          .filter((pool) => pool.length > 0),
      );
    }
    return pick(pick(members.get(node), random) ?? [''], random);
  };
  const tree = parseRegex(regex);
  const words = Array.from({ length: walks }, () => walk(tree)).flatMap((word) => {
    const at = Math.floor(random() * (word.length + 1));
    const other = pick([pick(COMMON, random), String.fromCharCode(word.charCodeAt(at) + 1)], random);
    const [before, after] = [word.slice(0, at), word.slice(at + 1)];
    return [
      word,
      word.toUpperCase(),
      before + after,
      before + other + after,
      before + other + word.slice(at),
      `${other}${word}\n`,
    ];
  });
  return [...new Set(['', ...words])];
}
