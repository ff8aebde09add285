/** What Graphviz shows for a label. */

/** An HTML label as the plain label that shows the same text. The cells of a table are set apart by "|". */
export const plainLabel = (html: string): string =>
  html
    .replaceAll('\\', '\\\\')
    .replace(/<br\b[^<>]*>/gi, '\\n')
    .replace(/<\/td>\s*<td\b[^<>]*>/gi, '|')
    .replace(/<[^<>]*>/g, '');

const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: '\xa0',
    epsilon: 'ε',
    lambda: 'λ',
    Lambda: 'Λ',
    rarr: '→',
  }),
);

/** A label as Graphviz shows it. An unknown escape keeps its backslash, so that `\d` is not taken for "d". */
export function shownText(label: string): string {
  return label.replace(
    /\\([\\nlr])|&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|(\w{2,8}));/g,
    (whole, ...groups: (string | undefined)[]) => {
      const [escape, decimal, hex, name] = groups;
      if (escape !== undefined) return escape === '\\' ? escape : '\n';
      if (name !== undefined) return ENTITIES.get(name) ?? whole;
      const code = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}
