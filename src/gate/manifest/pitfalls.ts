/** Refuses valid YAML that would hand us other text than its author sees on the page. */
import { isMap, isScalar, isSeq, type Node } from 'yaml';
import { formOf } from '../../sources/operands/form.js';
import { QUOTE_IT, type Path, type WrittenDocument } from './document.js';

/** Escapes that mean one thing between double quotes and another in a regex. */
const TWO_FACED_ESCAPE = /^\\[abeLNPx_]/;

const plainText = (node: unknown): string | undefined =>
  isScalar(node) && node.type === 'PLAIN' ? String(node.value) : undefined;

function scalarPitfall(node: Node, source: string, isPattern: boolean): string | undefined {
  if (!isScalar(node)) return undefined;
  const value = String(node.value);
  if (node.type === 'BLOCK_LITERAL' || node.type === 'BLOCK_FOLDED') {
    return /\n./.test(source.trim().replace(/^.*\n/, '')) || value.endsWith('\n')
      ? 'This block would put line breaks or spaces into the text. Write it on one line, after |- or in single quotes.'
      : undefined;
  }
  const unescaped = node.type === 'QUOTE_DOUBLE' ? source.replace(/\\(?:\r\n|[^])/g, '') : source;
  if (unescaped.includes('\n')) {
    return 'YAML would turn this line break into a space. Write the text on one line.';
  }
  if (node.type !== 'QUOTE_DOUBLE' || !isPattern) return undefined;
  const escape = source.match(/\\[^]/g)?.find((each) => TWO_FACED_ESCAPE.test(each));
  return (
    escape && `Between double quotes ${escape} is not the regex's escape. Write \\${escape}, or use single quotes.`
  );
}

/** Whether a list in brackets is more likely a class such as `[ab]` or `[a-z,0-9]` that lacks its quotes. */
function looksLikeClass(node: Node): boolean {
  if (!isSeq(node) || node.flow !== true) return false;
  const texts = node.items.map(plainText);
  return texts.length === 1 && texts[0] !== undefined && texts[0].length > 1 && formOf(texts[0]).kind === 'regex';
}

const hasRange = (node: Node): boolean =>
  isSeq(node) && node.flow === true && node.items.some((item) => /^(?:.-.)+$/.test(plainText(item) ?? ''));

/** Checks the operand, word or alphabet at a path, and the items of a list there. */
export function refusePitfalls(document: WrittenDocument, path: Path, role: 'operands' | 'letters'): void {
  const node = document.nodeAt(path);
  if (node === undefined) return;
  if (looksLikeClass(node) || (role === 'letters' && hasRange(node))) {
    throw document.error(node, `YAML reads these brackets as a list. If it is one, quote its items. ${QUOTE_IT}`);
  }
  const items = isSeq(node) ? node.items.map((_, index) => [...path, index]) : [path];
  const parts = items.flatMap((item) => {
    const part = document.nodeAt(item);
    return (isMap(part) && part.has('pattern') ? document.nodeAt([...item, 'pattern']) : part) ?? [];
  });
  for (const part of parts) {
    const pitfall = scalarPitfall(part, document.sourceOf(part), role === 'operands');
    if (pitfall !== undefined) throw document.error(part, pitfall);
  }
}
