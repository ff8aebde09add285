import type { Automaton } from '../../../certificates/terms.js';
import { stateName } from '../../../support/automaton-builder.js';
import { abridge, visible } from '../../../support/text.js';
import { displaySymbol, DRAWN_BY_REGCERT } from '../labels/notation.js';
import { arrowsOf } from './arrows.js';

const LONGEST_DRAWN_LABEL = 60;

/** CSS classes for the SVG that Graphviz draws. Edges are given by their number in the automaton. */
export interface DotMarks {
  readonly states?: ReadonlyMap<number, string>;
  readonly edges?: ReadonlyMap<number, string>;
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
