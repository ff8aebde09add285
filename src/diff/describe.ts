/** One change, for people and as JSON. */
import { displayWord } from '../claims/words.js';
import { sourceText } from '../claims/naming.js';
import type { FoundRegex } from '../sources/find.js';
import { failureMessage } from '../report/verdict.js';
import { abridge, visible } from '../support/text.js';
import type { Place, RegexText, Trouble } from '../gate/outcome.js';
import { placeText, type Entry } from '../gate/reporters/report.js';
import type { Allowance } from './allowances.js';
import { isExample, MODES, verdictOver, type Comparison, type Comparisons } from './compare.js';
import { nameOf, type Pair } from './pairing.js';
import type { Unread } from './survey.js';

export interface Described {
  readonly entry: Entry;
  readonly json: object;
}

type Judgement = Pick<Entry, 'status' | 'message' | 'trouble'>;

const MODE_NAMES = { search: 'As a search', full: 'As a whole-string match' };

const placeOf = ({ position: { file = '', line, column } }: FoundRegex): Place => ({ file, line, column });

const literalOf = (source: RegexText): string => sourceText({ kind: 'regex', ...source });

/** The new regex or, if there is none, the old one. */
const latest = ({ before, after }: Pair): FoundRegex => (after ?? before) as FoundRegex;

export function titleOf(pair: Pair): string {
  const regex = latest(pair);
  const { file, line } = placeOf(regex);
  if (regex.selector !== undefined) return `${file}#${regex.selector}`;
  return regex.enclosing === undefined ? `${file}:${line}` : `${file}:${line} in ${regex.enclosing}`;
}

function findingText({ gained, lost, failure }: Comparison): string {
  if (gained === null && lost === null) return 'it accepts the same strings.';
  const facts = [
    ...(isExample(gained) ? [`now accepts ${displayWord(gained)}`] : []),
    ...(isExample(lost) ? [`no longer accepts ${displayWord(lost)}`] : []),
    ...(gained === null ? ['accepts nothing new'] : []),
    ...(lost === null ? ['still accepts all that it did'] : []),
  ];
  const known = facts.length === 0 ? '' : `it ${facts.join(' and ')}`;
  if (failure === undefined) return `${known}.`;
  const cause =
    (failure.side === undefined ? '' : `The ${failure.side} regex cannot be read. `) + failureMessage(failure);
  return `${known === '' ? 'it' : `${known}; the rest`} is undecided. ${cause}`;
}

function judgeEdit(comparisons: Comparisons, allowed: readonly Allowance[]): Judgement {
  const both = MODES.map((mode) => comparisons[mode]);
  const status = verdictOver(both);
  const [first, second] = both.map(findingText);
  const message =
    first === second
      ? `As a search and as a whole-string match ${first}`
      : `${MODE_NAMES.search} ${first} ${MODE_NAMES.full} ${second}`;
  const gains = both.some(({ gained }) => isExample(gained));
  const offends = status === 'incomparable' || !allowed.includes(gains ? 'wider' : 'narrower');
  let trouble: Trouble | undefined;
  if (both.some(({ failure }) => failure?.kind === 'bug')) trouble = 'bug';
  else if (status !== 'same' && status !== 'undecided' && offends) trouble = 'refuted';
  else if (status === 'undecided' || status === 'changed') trouble = 'limit';
  return { status, message, trouble };
}

/** A pair that needs no proof, or can have none. */
function judgeUncompared({ before, after }: Pair, allowed: readonly Allowance[]): Judgement {
  const unproven = (status: Allowance, cause: string): Judgement =>
    allowed.includes(status)
      ? { status, message: cause }
      : { status, message: `${cause} To let this pass, add --allow ${status}.`, trouble: 'limit' };
  if (before === undefined) return unproven('added', 'It is unpaired: there is no old regex to compare it with.');
  if (after === undefined) return unproven('removed', 'It is unpaired: there is no new regex to compare it with.');
  const reason = after.reason ?? before.reason;
  if (reason === undefined) return { status: 'same', message: 'It was moved or renamed, and its text is the same.' };
  const cause = visible(reason);
  return before.source === undefined && after.source === undefined
    ? unproven('dynamic', `Its file changed, and its text is not known: ${cause}.`)
    : { status: 'undecided', message: `One side's text is not known: ${cause}.`, trouble: 'limit' };
}

function sideLines(label: string, regex: FoundRegex | undefined, other: FoundRegex | undefined): string[] {
  if (regex === undefined) return [];
  const isElsewhere = other && (nameOf(regex) !== nameOf(other) || regex.position.file !== other.position.file);
  const where = isElsewhere ? `  (${visible(nameOf(regex)) || 'unnamed'} at ${placeText(placeOf(regex))})` : '';
  return [`${label}  ${regex.source ? abridge(literalOf(regex.source), 200) : '(not a constant)'}${where}`];
}

function flagWarnings({ before, after }: Pair): string[] {
  if (before?.source === undefined || after?.source === undefined) return [];
  const [olds, news] = [before.source.flags, after.source.flags];
  return [...'gy']
    .filter((flag) => olds.includes(flag) !== news.includes(flag))
    .map((flag) => `The flag ${flag} changed. It bears on lastIndex and on repeated matching, which are not compared.`);
}

const sideJson = (regex: FoundRegex | undefined): object | null =>
  regex === undefined
    ? null
    : { ...placeOf(regex), name: nameOf(regex), pattern: regex.source?.pattern, flags: regex.source?.flags };

function comparisonJson(comparison: Comparison): object {
  const { gained, lost, certificates } = comparison;
  return { verdict: verdictOver([comparison]), gained, lost, certificates };
}

export function describePair(
  pair: Pair,
  comparisons: Comparisons | undefined,
  allowed: readonly Allowance[],
): Described {
  const { before, after } = pair;
  const judgement = comparisons === undefined ? judgeUncompared(pair, allowed) : judgeEdit(comparisons, allowed);
  const [name, position, warnings] = [titleOf(pair), placeOf(latest(pair)), flagWarnings(pair)];
  return {
    entry: {
      ...judgement,
      name: visible(name),
      details: [...sideLines('old', before, after), ...sideLines('new', after, before)],
      place: position,
      related: [],
      warnings,
      seconds: (comparisons?.search.seconds ?? 0) + (comparisons?.full.seconds ?? 0),
    },
    json: {
      name,
      verdict: judgement.status,
      passed: judgement.trouble === undefined,
      message: judgement.message,
      position,
      before: sideJson(before),
      after: sideJson(after),
      ...(comparisons && { search: comparisonJson(comparisons.search), full: comparisonJson(comparisons.full) }),
      warnings,
    },
  };
}

export function describeUnread({ path, side, failure }: Unread, ref: string): Described {
  const [where, fault] = side === 'after' ? ['in the working tree', failure.position] : [`at ${visible(ref)}`];
  const message = `The file changed, and cannot be read ${where}. ${failureMessage(failure)}`;
  const position = { file: path, line: fault?.line ?? 1, column: fault?.column ?? 1 };
  const [status, trouble] = ['unreadable', failure.kind === 'bug' ? 'bug' : 'limit'] as const;
  return {
    entry: {
      name: visible(path),
      status,
      trouble,
      message,
      details: [],
      place: position,
      related: [],
      warnings: [],
      seconds: 0,
    },
    json: { name: path, verdict: status, passed: false, message, position, before: null, after: null, warnings: [] },
  };
}
