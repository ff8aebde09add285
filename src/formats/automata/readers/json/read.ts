/** Tells by its fields whose automaton a JSON file is. */
import type { Input, Parsed } from '../../input.js';
import { JSON_FORMAT } from '../../json-format.js';
import { readMachine } from './foreign.js';
import { parseAutomatonJson } from './own.js';
import { scanWrittenJson } from './scan.js';
import { citedValue, isFields, parseJson, refuseRepeatedKeys, type Fields } from './syntax.js';

/** What the file is instead of a finite automaton, if its fields tell. */
function otherMachine(json: Fields): string | undefined {
  if ('stack_symbols' in json || /^pda$/i.test(typeof json.type === 'string' ? json.type : '')) {
    return 'a pushdown automaton';
  }
  if ('tape_symbols' in json) return 'a Turing machine';
  if ('final_state' in json && 'input_symbols' in json) return 'a generalised NFA, whose labels are regexes';
  if (json.format === 'regcert-certificate') return 'a certificate (regcert check verifies those)';
  if ('initial' in json && isFields(json.states)) return 'a statechart, which ignores unhandled events';
  return undefined;
}

export function readJsonFile(input: Input): Parsed {
  const [text, scanned] = scanWrittenJson(input) ?? [input.text];
  const json = parseJson(input, text);
  refuseRepeatedKeys(input, text);
  if (!isFields(json)) throw input.error(`An automaton is a JSON object, but this is ${citedValue(json)}.`);
  if (json.format === JSON_FORMAT) return parseAutomatonJson(json, input, scanned);
  const other = otherMachine(json);
  if (other !== undefined) throw input.error(`This is ${other}. Only finite automata can be read here.`);
  const { states, transitions } = json;
  const initial = json.initial_states ?? json.initial_state;
  if ('final_states' in json) {
    return readMachine(input, 'automata-lib JSON', { states, transitions, initial, accepting: json.final_states });
  }
  if ('accepting_states' in json) {
    const accepting = json.accepting_states;
    return readMachine(input, 'PySimpleAutomata JSON', { states, transitions, initial, accepting });
  }
  // The top-level transitions of automatonsimulator.com are only its drawing.
  const inner = typeof json.type === 'string' && /^[dn]fa$/i.test(json.type) ? json[json.type.toLowerCase()] : null;
  if (isFields(inner)) {
    const machine = { transitions: inner.transitions, initial: inner.startState, accepting: inner.acceptStates };
    return readMachine(input, 'automatonsimulator JSON', machine);
  }
  if ('format' in json || 'transitions' in json) return parseAutomatonJson(json, input);
  throw input.error(
    'This JSON is no automaton of regcert, automata-lib, automatonsimulator or PySimpleAutomata. ' +
      'For a regex inside a JSON document, write FILE#/pointer.',
  );
}
