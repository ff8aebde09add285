/** Which format a file is in. */
import type { InputFormat } from './options.js';

const EXTENSIONS: Readonly<Record<InputFormat, readonly string[]>> = {
  json: ['json'],
  jflap: ['jff', 'jflap'],
  dot: ['dot', 'gv'],
  att: ['att', 'fst'],
  mata: ['mata', 'vtf'],
  ba: ['ba'],
  timbuk: ['timbuk', 'tmb'],
  fado: ['fa', 'fado'],
  csv: ['csv', 'tsv'],
  mermaid: ['mmd', 'mermaid'],
};

const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';

/** The format with this name or extension. */
export function formatNamed(name: string): InputFormat | undefined {
  const formats = Object.keys(EXTENSIONS) as InputFormat[];
  return formats.find((format) => format === name || EXTENSIONS[format].includes(name));
}

export const formatOfExtension = (name: string): InputFormat | undefined => formatNamed(extensionOf(name));

export const hasAutomatonExtension = (name: string): boolean => formatOfExtension(name) !== undefined;

/** The beginning of the text, after any comments. */
function opening(text: string): string {
  const comment = /\s*(?:\/\*[^]*?\*\/|(?:\/\/|#|%).*|---\n[^]*?\n---|```mermaid)/y;
  let at = 0;
  while (comment.test(text)) at = comment.lastIndex;
  return text.slice(at, at + 4096).trimStart();
}

/** The format of a text whose opening admits no other. */
export function evidentFormat(text: string): InputFormat | undefined {
  const head = opening(text);
  if (/^<(\?xml|!--|!DOCTYPE|structure[\s>])/.test(head)) return 'jflap';
  if (/^\{\s*"/.test(head)) return 'json';
  if (/^(stateDiagram|(flowchart|graph) +(LR|RL|TB|TD|BT)\b(?!\s*\{))/.test(head)) return 'mermaid';
  if (/^(strict\s+)?(di)?graph\b[^{,;]*\{/i.test(head)) return 'dot';
  if (/^@(([ND]FA|NFT|LVLFA)-|AFA|[ND]FA\s+%)/.test(head)) return 'mata';
  if (/^@([ND]FA|Transducer|GFA|TDFA)\b/.test(head)) return 'fado';
  if (/^Ops\s/.test(head) && /^\s?Automaton\b/m.test(text)) return 'timbuk';
  return undefined;
}

/** The format of a text that has neither a signature nor a known extension. */
export function likelyFormat(text: string): InputFormat | undefined {
  const lines = opening(text)
    .split('\n', 20)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  if (lines.length === 0) return undefined;
  if (lines.every((line) => /^\d+([ \t]+\d+([ \t]|$)|$|[ \t]+[-\d.I])/.test(line))) return 'att';
  if (lines.slice(0, 2).some((line) => /^[^,;\t]+,[^;\t]*[^,;*'\s] ?->/.test(line))) return 'ba';
  return lines.length > 1 && lines.some((line) => /[,;\t]/.test(line)) ? 'csv' : undefined;
}
