/** The writers of the formats that have one short line for each transition: JSON, AT&T text and `.mata`. */
import { EPSILON, type Automaton } from '../../../certificates/terms.js';
import { HFST_ZERO } from '../readers/att/read.js';
import { ByteWriter, utf8 } from './byte-writer.js';
import { EPSILON_LOOKALIKE, isEpsilonName, isFomaSpecial, isNumeral } from '../labels/fst.js';
import { cited } from '../input.js';
import { distinctNames, labelJson } from '../readers/json/own.js';
import { BEFORE_TRANSITION, OPENING, TRANSITIONS_CLOSE, TRANSITIONS_OPEN } from '../readers/json/scan.js';
import { LIBRARY_EPSILON } from '../readers/mata/read.js';
import { cannotHold, spellLabels, withOneStart } from './fitting.js';

export function writeJson(automaton: Automaton, symbols: readonly string[]): Uint8Array {
  const { from, label, to } = automaton;
  const names = distinctNames(automaton);
  const list = (states: Int32Array): string =>
    names === undefined ? `[${states.join(', ')}]` : strings(Array.from(states, (state) => names[state]));
  const strings = (texts: readonly string[]): string => `[${texts.map((text) => JSON.stringify(text)).join(', ')}]`;
  const out = new ByteWriter(28 * label.length);
  out.text(`${OPENING}\n`);
  out.text(`  "states": ${names === undefined ? automaton.states : strings(names)},\n`);
  if (symbols.length > 0) out.text(`  "symbols": ${strings(symbols)},\n`);
  out.text(`  "initial": ${list(automaton.initial)},\n  "accepting": ${list(automaton.accepting)},${TRANSITIONS_OPEN}`);
  const nameBytes = names?.map((name) => utf8(JSON.stringify(name)));
  const state = (number: number): unknown =>
    nameBytes === undefined ? out.natural(number) : out.bytes(nameBytes[number]);
  const labels = ['', ...automaton.labels.map((ranges) => labelJson(ranges, symbols))];
  const middles = labels.map((json) => utf8(`, ${JSON.stringify(json)}, `));
  const [first, between] = [utf8(BEFORE_TRANSITION), utf8(`],${BEFORE_TRANSITION}`)];
  for (let edge = 0; edge < label.length; edge++) {
    out.bytes(edge === 0 ? first : between);
    state(from[edge]);
    out.bytes(middles[label[edge] + 1]);
    state(to[edge]);
  }
  return out.text(label.length === 0 ? ']\n}\n' : `]${TRANSITIONS_CLOSE}`).result();
}

function attSymbol(symbol: string): string {
  if (isFomaSpecial(symbol) || isEpsilonName(symbol) || /@_|_@/.test(symbol)) {
    throw cannotHold('AT&T text', `the symbol ${cited(symbol)}, which has a meaning of its own there`);
  }
  return symbol.replaceAll(' ', '@_SPACE_@').replaceAll('\t', '@_TAB_@');
}

/** Four columns with symbols by name, as foma and HFST write them. */
export function writeAtt(original: Automaton, symbols: readonly string[]): Uint8Array {
  const automaton = withOneStart(original);
  const { states, accepting, from, label, to } = automaton;
  const spelt = spellLabels(automaton, symbols, 'AT&T text').map((letters) => letters.map(attSymbol));
  const tokens = spelt.flat();
  const doubtful =
    tokens.length > 0 && (tokens.every(isNumeral) || tokens.some((token) => EPSILON_LOOKALIKE.test(token)));
  const weight = doubtful ? `\t${HFST_ZERO}` : '';
  const tails = [['@0@'], ...spelt].map((letters) =>
    letters.map((letter) => utf8(`\t${letter}\t${letter}${weight}\n`)),
  );
  const [tab, final, rejecting] = [utf8('\t'), utf8(`${weight}\n`), utf8('\tInfinity\n')];
  const out = new ByteWriter(20 * label.length + 8 * accepting.length);
  const mentioned = new Uint8Array(states);
  const writeEdge = (edge: number): void => {
    const lines = tails[label[edge] + 1];
    for (let at = 0; at < lines.length; at++) out.natural(from[edge]).bytes(tab).natural(to[edge]).bytes(lines[at]);
    if (lines.length > 0) mentioned[from[edge]] = mentioned[to[edge]] = 1;
  };

  // The first line names the start.
  const [start] = automaton.initial;
  const firstEdge = from.findIndex((state, edge) => state === start && tails[label[edge] + 1].length > 0);
  if (firstEdge !== -1) writeEdge(firstEdge);
  else out.natural(start).bytes(accepting.includes(start) ? final : rejecting);
  mentioned[start] = 1;
  for (let edge = 0; edge < label.length; edge++) if (edge !== firstEdge) writeEdge(edge);
  for (const state of accepting) {
    if (state !== start || firstEdge !== -1) out.natural(state).bytes(final);
    mentioned[state] = 1;
  }
  for (let state = 0; state < states; state++) if (mentioned[state] === 0) out.natural(state).bytes(rejecting);
  return out.result();
}

const mataToken = (symbol: string): string => (/^\w+$/.test(symbol) ? symbol : `"${symbol.replace(/["\\]/g, '\\$&')}"`);

export function writeMata(automaton: Automaton, symbols: readonly string[]): Uint8Array {
  const { states, from, label, to } = automaton;
  const spelt = spellLabels(automaton, symbols, 'A .mata file');
  const taken = new Set(spelt.flat());
  let epsilon = 'eps';
  while (taken.has(epsilon)) epsilon += '_';
  const middles = [[epsilon], ...spelt].map((letters) => letters.map((letter) => utf8(` ${mataToken(letter)} q`)));
  const [inList, inLine] = [utf8(' q'), utf8('\nq')];
  const out = new ByteWriter(20 * label.length + 8 * states);
  const mentioned = new Uint8Array(states);
  const writeStates = (key: string, list: Int32Array): void => {
    out.text(`\n%${key}`);
    for (const state of list) out.bytes(inList).natural(state);
  };
  for (let edge = 0; edge < label.length; edge++) {
    if (middles[label[edge] + 1].length > 0) mentioned[from[edge]] = mentioned[to[edge]] = 1;
  }
  out.text('@NFA-explicit\n%Alphabet-auto');
  if (mentioned.includes(0)) writeStates('States-enum', Int32Array.from(mentioned.keys()));
  if (label.includes(EPSILON) || taken.has(LIBRARY_EPSILON)) out.text(`\n%Epsilon ${epsilon}`);
  writeStates('Initial', automaton.initial);
  writeStates('Final', automaton.accepting);
  for (let edge = 0; edge < label.length; edge++) {
    const lines = middles[label[edge] + 1];
    for (let at = 0; at < lines.length; at++) out.bytes(inLine).natural(from[edge]).bytes(lines[at]).natural(to[edge]);
  }
  return out.text('\n').result();
}
