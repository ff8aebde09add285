/** The writers of the two formats that are drawn: DOT and Mermaid. */
import { EPSILON, type Automaton, type Ranges } from '../../../certificates/terms.js';
import { stateName } from '../../../support/automaton-builder.js';
import { unite } from '../../../support/ranges.js';
import { abridge, visible } from '../../../support/text.js';
import { displayLabel, displaySymbol, DRAWN_BY_REGCERT, EPSILON_TEXT } from '../labels/notation.js';

const LONGEST_DRAWN_LABEL = 60;

/** CSS classes for the SVG that Graphviz draws. Edges are given by their number in the automaton. */
export interface DotMarks {
  readonly states?: ReadonlyMap<number, string>;
  readonly edges?: ReadonlyMap<number, string>;
}

/** All the edges from one state to another, which are drawn as one. */
interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly edges: readonly number[];
  readonly text: string;
}

function arrowsOf(automaton: Automaton, symbols: readonly string[]): Arrow[] {
  const { states, from, label, to } = automaton;
  const bundles = new Map<number, number[]>();
  label.forEach((_, edge) => {
    const key = from[edge] * states + to[edge];
    if (bundles.get(key)?.push(edge) === undefined) bundles.set(key, [edge]);
  });
  const texts = new Map<string, string>();
  const textOf = (labels: readonly number[]): string => {
    const letters: Ranges = unite(labels.filter((each) => each !== EPSILON).map((each) => automaton.labels[each]));
    if (!labels.includes(EPSILON)) return displayLabel(letters, symbols);
    return letters.length === 0 ? EPSILON_TEXT : `${EPSILON_TEXT}, ${displayLabel(letters, symbols)}`;
  };
  return Array.from(bundles.values(), (edges) => {
    const labels = edges.map((edge) => label[edge]);
    const text = texts.get(labels.join()) ?? textOf(labels);
    texts.set(labels.join(), text);
    return { from: from[edges[0]], to: to[edges[0]], edges, text };
  });
}

/** A DOT string that Graphviz shows as this text. Long ones are cut up, as it takes 16 kB at a time. */
function dotString(text: string): string {
  const escape = (piece: string): string => `"${piece.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
  return text.length < 2000 ? escape(text) : (text.match(/[^]{1,2000}/gu) ?? []).map(escape).join(' + ');
}

export function automatonToDot(automaton: Automaton, symbols: readonly string[], marks: DotMarks = {}): string {
  const attributes = (list: readonly string[]): string => (list.length === 0 ? '' : ` [${list.join(', ')}]`);
  const classOf = (classes: readonly (string | undefined)[]): string[] => {
    const given = new Set(classes.filter((name) => name !== undefined));
    return given.size === 0 ? [] : [`class=${dotString([...given].join(' '))}`];
  };
  const lines = [
    'digraph automaton {',
    `  comment="${DRAWN_BY_REGCERT}";`,
    ...(symbols.length === 0 ? [] : [`  symbols=${dotString(symbols.map(displaySymbol).join(', '))};`]),
    '  rankdir=LR;',
    '  node [shape=circle, fontname="Helvetica", fontsize=12];',
    '  edge [fontname="Helvetica", fontsize=12, arrowsize=0.8];',
  ];
  const accepting = new Set(automaton.accepting);
  for (let state = 0; state < automaton.states; state++) {
    const name = automaton.names === undefined ? [] : [`label=${dotString(visible(stateName(automaton, state)))}`];
    const shape = accepting.has(state) ? ['shape=doublecircle'] : [];
    lines.push(`  ${state}${attributes([...name, ...shape, ...classOf([marks.states?.get(state)])])};`);
  }
  for (const state of automaton.initial) {
    lines.push(`  start${state} [shape=none, label="", width=0, height=0];`, `  start${state} -> ${state};`);
  }
  for (const { from, to, edges, text } of arrowsOf(automaton, symbols)) {
    const shown = visible(abridge(text, LONGEST_DRAWN_LABEL));
    const labels = [`label=${dotString(shown)}`, ...(shown === text ? [] : [`letters=${dotString(text)}`])];
    lines.push(
      `  ${from} -> ${to}${attributes([...labels, ...classOf(edges.map((edge) => marks.edges?.get(edge)))])};`,
    );
  }
  return `${lines.join('\n')}\n}\n`;
}

/** Mermaid reads punctuation as syntax, Markdown or HTML, so most of it is written as an entity code. */
const mermaidText = (text: string): string =>
  text.replace(/[^\p{L}\p{N} ,'+.=/?!@^-]|(?<=direction) /giu, (character) => `#${character.codePointAt(0) ?? 0};`);

export function writeMermaid(automaton: Automaton, symbols: readonly string[]): string {
  const lines = ['stateDiagram-v2', `  %% ${DRAWN_BY_REGCERT}`];
  if (symbols.length > 0) lines.push(`  %% symbols: ${mermaidText(symbols.map(displaySymbol).join(', '))}`);
  lines.push('  direction LR');
  for (let state = 0; state < automaton.states; state++) {
    lines.push(`  state "${mermaidText(visible(stateName(automaton, state))).trim() || '#32;'}" as q${state}`);
  }
  for (const state of automaton.initial) lines.push(`  [*] --> q${state}`);
  for (const { from, to, text } of arrowsOf(automaton, symbols))
    lines.push(`  q${from} --> q${to}: ${mermaidText(text)}`);
  for (const state of automaton.accepting) lines.push(`  q${state} --> [*]`);
  return `${lines.join('\n')}\n`;
}
