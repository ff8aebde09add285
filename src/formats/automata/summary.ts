import type { Automaton, Ranges } from '../../certificates/terms.js';
import { stateName } from '../../support/automaton-builder.js';
import { unite } from '../../support/ranges.js';
import { abridge, counted, firstFew, visible } from '../../support/text.js';
import type { Parsed } from './input.js';
import { labelItems } from './labels/notation.js';

/** The letters that some label holds. */
export const alphabetOf = (automaton: Automaton): Ranges => unite(automaton.labels);

/** One line on how a file was read. */
export function summarise({ dialect, language }: Parsed): string {
  if (language.kind === 'regex') return dialect;
  const { automaton, symbols } = language;
  const states = (list: Int32Array): string =>
    firstFew(list.length, (at) => visible(abridge(stateName(automaton, list[at]), 24))) || 'none';
  const letters = labelItems(alphabetOf(automaton), symbols);
  return [
    `${dialect}, ${counted(automaton.states, 'state')}`,
    `start ${states(automaton.initial)}`,
    `accepting ${states(automaton.accepting)}`,
    `alphabet ${firstFew(letters.length, (at) => abridge(letters[at], 40), 12) || 'empty'}`,
  ].join('; ');
}
