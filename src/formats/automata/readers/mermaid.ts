/** Flat Mermaid state diagrams: `[*] --> p` marks a start, and `q --> [*]` an accepting state. */
import { Draft } from '../draft.js';
import type { Input, Parsed } from '../input.js';
import { addArrows, textsOf, type Arrow } from '../labels/arrows.js';
import { handLabels, ownLabels, refuseOtherMachines } from '../labels/by-hand.js';
import { DRAWN_BY_REGCERT } from '../labels/notation.js';

const STATE = String.raw`(\[\*\]|[^\s:{}>[\]-]+)(?::::\w+)?`;
const TRANSITION = new RegExp(String.raw`^${STATE}\s*-->\s*${STATE}\s*(?::(.*))?$`, 's');
const DECLARATION = new RegExp(String.raw`^(?:state\s+(?:"([^"]*)"\s+as\s+)?)?${STATE}\s*(?::.*)?$`, 's');
const DECORATION = /^(?:%%|```|(?:direction|classDef|class|style|note|hide|scale)\s|acc(?:Title|Descr)\s*:)/;
const SYMBOLS_LINE = '%% symbols: ';

const decoded = (text: string): string =>
  text.replace(/#(\d{1,7});/g, (whole, code: string) =>
    Number(code) <= 0x10ffff ? String.fromCodePoint(Number(code)) : whole,
  );

export function readMermaid(input: Input): Parsed {
  const draft = new Draft(input);
  const arrows: Arrow[] = [];
  let [begun, own, symbols] = [false, false, ''];
  let skipUntil: string | undefined;
  for (const [line, offset] of input.lines()) {
    if (skipUntil !== undefined) {
      if (line === skipUntil) skipUntil = undefined;
      continue;
    }
    const transition = begun ? TRANSITION.exec(line) : null;
    if (transition !== null) {
      const [, from, to, label = ''] = transition;
      if (from === '[*]' || to === '[*]') {
        if (from === to || !/^\s*(start|accept|end)?\s*$/i.test(label)) {
          throw input.error('An edge at [*] marks a start or an accepting state, and cannot read anything.', offset);
        }
        (from === '[*]' ? draft.initial : draft.accepting).push(draft.state(from === '[*]' ? to : from));
      } else arrows.push({ from: draft.state(from), to: draft.state(to), text: decoded(label.trim()), offset });
    } else if (line === `%% ${DRAWN_BY_REGCERT}`) own = true;
    else if (line.startsWith(SYMBOLS_LINE)) symbols = decoded(line.slice(SYMBOLS_LINE.length));
    else if (line === '---' && !begun) skipUntil = '---';
    else if (/^note (left|right) of [^:]*$/.test(line)) skipUntil = 'end note';
    else if (DECORATION.test(line) && !/^\w+\s+-->/.test(line)) continue;
    else if (!begun) {
      begun = /^stateDiagram(-v2)?$/.test(line);
      if (!begun) throw input.error('Of Mermaid, only a diagram that begins "stateDiagram-v2" can be read.', offset);
    } else {
      const [, name, id] = DECLARATION.exec(line) ?? [];
      if (id === undefined || id === '[*]' || line.includes('-->')) {
        throw input.error(
          'Expected a state or "a --> b: label". Nested states, forks and choices cannot be read.',
          offset,
        );
      }
      const state = draft.state(id);
      if (own && name !== undefined) draft.names[state] = decoded(name);
    }
  }
  if (skipUntil !== undefined) throw input.error(`The file ends before its "${skipUntil}".`);
  const texts = textsOf(arrows);
  if (!own) {
    refuseOtherMachines(input, texts);
    draft.warnOfLookalikes();
    draft.requireInitial('Add a line such as "[*] --> q0"');
    draft.requireAccepting('Add lines such as "q1 --> [*]"');
  }
  addArrows(input, draft, arrows, own ? ownLabels(input, draft, texts, symbols) : handLabels(input, draft, texts));
  return { dialect: 'Mermaid state diagram', language: own ? draft.finishInOrder() : draft.finish() };
}
