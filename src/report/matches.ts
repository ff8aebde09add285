/** The lines under a verdict of `same-match`: what may be relied on, or where the two differ. */
import type { Answer } from '../claims/answers.js';
import { differingCaptures, groupLabel, type Span } from '../claims/kinds/same-match-difference.js';
import { comparisonOf, type Comparison } from '../claims/kinds/same-match.js';
import { askedOf, type Question } from '../claims/question.js';
import { wordOfLetters } from '../claims/words.js';
import { abridge, quote } from '../support/text.js';

const LONGEST_PIECE = 40;

function reliance({ scan, sticky, groups, flagsApart, sides }: Comparison): string[] {
  const uses = sticky
    ? {
        anywhere: 'So exec, replace and split give the same results, whatever lastIndex is.',
        all: 'So exec and replace give the same results from lastIndex 0, with or without the g flag. This says nothing of split, or of a lastIndex that you set.',
        first:
          'So exec and replace give the same results from lastIndex 0 without the g flag. This says nothing of the g flag, of split, or of another lastIndex.',
      }
    : {
        anywhere: 'So exec, replace, matchAll and split give the same results, whatever lastIndex is.',
        all: 'So exec, replace, matchAll and split give the same results from lastIndex 0 on. This says nothing of a lastIndex that you set.',
        first:
          'So one exec, or replace without the g flag, gives the same result. This says nothing of the g flag, of split, or of another lastIndex.',
      };
  const inJavaScript = sides.every(({ source }) => source.dialect === 'js');
  const loop = sides.some(({ tree }) => tree.unknownScans)
    ? "An engine's own loop over all matches may still differ after an empty match."
    : 'So does a loop over all matches.';
  const elsewhere = {
    anywhere: `So a search gives the same result from every position. ${loop}`,
    all: `So a search from the start gives the same result. ${loop} This says nothing of a search from another position.`,
    first: 'So one search from the start gives the same result. This says nothing of later matches.',
  };
  return [
    (inJavaScript ? uses : elsewhere)[scan],
    ...(flagsApart.length > 0 ? ['That is so only when both are given the same flags.'] : []),
    ...(groups === 'all'
      ? []
      : ['That leaves out the groups that were not compared, which split and a callback of replace also see.']),
  ];
}

/** The witness with one piece between « and ». */
function marked({ word = new Int32Array(), claim }: Answer, span: Span | null, otherwise: string): string {
  if (span === null) return otherwise;
  const [before, inside, after] = [[0, span.start], [span.start, span.end], [span.end]].map(([from, to]) => {
    const text = abridge([...wordOfLetters(word.subarray(from, to), claim.symbols)].join(''), LONGEST_PIECE);
    return quote(text).slice(1, -1).replaceAll('«', '\\u00ab').replaceAll('»', '\\u00bb');
  });
  return `"${before}«${inside}»${after}"  from ${span.start} to ${span.end}`;
}

export function matchRemarks(answer: Answer, question: Question): string[] {
  const { difference, names, weaker } = answer;
  const comparison = comparisonOf(askedOf(question));
  if (difference === undefined) return reliance(comparison);
  const captures = differingCaptures(difference) ?? [];
  const rows = [
    ...[difference.left, difference.right].map((match, at) => [
      `Match of ${names[at]}:`,
      marked(answer, match, 'none'),
    ]),
    ...captures.map((capture, at) => [
      `G${groupLabel(capture).slice(1)} of ${names[at]}:`,
      marked(answer, capture.span, 'unset'),
    ]),
  ];
  const width = Math.max(...rows.map(([label]) => label.length));
  const lines = rows.map(([label, text]) => `${label.padEnd(width)} ${text}`);
  if (weaker?.question === undefined) return lines;
  const proven = comparisonOf(askedOf(weaker.question));
  return [...lines, `With --scan ${proven.scan} the claim is proven. ${reliance(proven)[0]}`];
}

export const DISAGREEMENT = 'Disagreement';

/** What an explanation says before the argument about the term. */
export function matchParagraphs(answer: Answer): string[] {
  if (answer.question?.kind !== 'same-match') return [];
  const idea =
    `The claim is about one term, ${DISAGREEMENT}. It accepts a string if the scan comes to a position from which the ` +
    'two regexes end their match, or start or end a group, in different places. Its look-aheads say that every choice ' +
    `which the engine tries earlier fails. ${answer.verdict === 'holds' ? 'It accepts no string.' : 'It accepts the counterexample.'}`;
  return [...matchRemarks(answer, answer.question), idea];
}
