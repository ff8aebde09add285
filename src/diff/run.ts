/** Every regex that changed between a revision and the working tree. */
import type { FoundRegex } from '../sources/find.js';
import { counted, visible } from '../support/text.js';
import { tally, type Report } from '../gate/reporters/report.js';
import type { Allowance } from './allowances.js';
import { compareEdits, type CompareOptions, type Edit } from './compare.js';
import { describePair, describeUnread, titleOf, type Described } from './describe.js';
import { changedFiles } from './git.js';
import { nameOf, textOf, type Pair } from './pairing.js';
import { surveyChanges } from './survey.js';

export interface DiffOptions extends CompareOptions {
  readonly pathspecs: readonly string[];
  readonly allowed: readonly Allowance[];
}

const identityOf = (regex: FoundRegex): string => JSON.stringify([regex.position.file, nameOf(regex), textOf(regex)]);

/** The same text under the same name in the same file. */
const isUntouched = ({ before, after }: Pair): boolean =>
  before?.source !== undefined && after !== undefined && identityOf(before) === identityOf(after);

function editOf(pair: Pair): Edit | undefined {
  const { before, after } = pair;
  if (before?.source === undefined || after?.source === undefined || textOf(before) === textOf(after)) return undefined;
  const name = `${titleOf(pair)} ${after.position.line}:${after.position.column}`;
  return { name, before: before.source, after: after.source };
}

const byFile = ({ entry: first }: Described, { entry: second }: Described): number =>
  Number(first.place.file > second.place.file) - Number(first.place.file < second.place.file);

function summaryOf(ref: string, described: readonly Described[], untouched: number): string {
  const entries = described.map(({ entry }) => entry);
  const rest =
    untouched === 0 ? '' : ` In the changed files, ${counted(untouched, 'regex', 'regexes')} stayed as written.`;
  if (entries.length === 0) return `Passed: no regex has changed since ${visible(ref)}.${rest}`;
  const word = entries.every(({ trouble }) => trouble === undefined) ? 'Passed' : 'Failed';
  return `${word}: ${tally(entries)} since ${visible(ref)}.${rest}`;
}

export async function runDiff(ref: string, options: DiffOptions): Promise<Report> {
  const { pairs, unread } = surveyChanges(changedFiles(ref, options.pathspecs));
  const touched = pairs.filter((pair) => !isUntouched(pair));
  const edits = touched.map(editOf);
  const asked = edits.filter((edit) => edit !== undefined);
  const comparisons = (await compareEdits(asked, options)).reverse();
  const described = [
    ...touched.map((pair, at) => describePair(pair, edits[at] && comparisons.pop(), options.allowed)),
    ...unread.map((file) => describeUnread(file, ref)),
  ].sort(byFile);
  const entries = described.map(({ entry }) => entry);
  const untouched = pairs.length - touched.length;
  return {
    command: 'diff',
    subject: visible(ref),
    entries,
    summary: [summaryOf(ref, described, untouched)],
    json: {
      passed: entries.every(({ trouble }) => trouble === undefined),
      ref,
      changes: described.map(({ json }) => json),
      untouched,
    },
  };
}
