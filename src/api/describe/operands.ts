/** How the operands and the alphabet of a proof are named and shown. All text here is safe for a terminal. */
import type { Claim, Source } from '../../certificates/claims.js';
import type { Automaton, Ranges } from '../../certificates/terms.js';
import { regexNotation } from '../../formats/regex/notation.js';
import { displayTerm } from '../../formats/regex/print.js';
import { ASTRAL, countLetters, lettersOf, overlaps, sameRanges } from '../../support/ranges.js';
import { abridge, counted, visible } from '../../support/text.js';
import { everyLetter } from '../claims/letters.js';
import { isSymbolName, wordOfLetters } from '../claims/words.js';
import type { Proof } from '../proof.js';

/** One operand as a verdict states it. */
export interface OperandSummary {
  /** A, B, C, …: what messages call it. */
  readonly name: string;
  /** The regex or the file's name. */
  readonly text: string;
  /** How it was read. */
  readonly reading: string;
  /** False when this is only the certificate's word, as for a file that was not given to `check`. */
  readonly confirmed: boolean;
}

export const operandName = (index: number): string =>
  index < 26 ? String.fromCharCode(0x41 + index) : `X${index + 1}`;

export function sourceText(source: Source): string {
  if (source.kind === 'value') return 'an automaton';
  if (source.kind === 'file') return source.name === '-' ? 'standard input' : visible(source.name);
  return visible(regexNotation(source)) || 'js:';
}

export function operandSummaries({ verified: { claim }, readings }: Proof): OperandSummary[] {
  return claim.operands.map(({ source, term }, index) => {
    const [name, reading] = [operandName(index), readings[index]];
    if (reading !== undefined)
      return { name, text: sourceText(reading.source), reading: visible(reading.summary), confirmed: true };
    const text = source.kind === 'file' ? abridge(sourceText(source), 80) : 'a term';
    const digest =
      source.kind === 'file' ? `; name and SHA-256 ${visible(abridge(source.sha256, 64))} NOT CONFIRMED` : '';
    return { name, text, reading: `as stored in the certificate: ${termText(claim, term)}${digest}`, confirmed: false };
  });
}

/** The automaton of a term that is one, perhaps cut down to the claim's characters. */
export function automatonAt({ terms, automata, characters }: Claim, term: number): Automaton | undefined {
  const outer = terms[term];
  const entry = characters !== undefined && outer[0] === 'and' && outer[1].length === 2 ? terms[outer[1][0]] : outer;
  return entry[0] === 'automaton' ? automata[entry[1]] : undefined;
}

/** A term in regex notation. `nameOf` may stand in for its parts. */
export function termText(claim: Claim, root: number, nameOf?: (term: number) => string | undefined): string {
  const { terms, symbols, automata } = claim;
  const name = (term: number): string | undefined => {
    const entry = terms[term];
    return (
      nameOf?.(term) ??
      (entry[0] === 'automaton' ? `⟨automaton of ${counted(automata[entry[1]].states, 'state')}⟩` : undefined)
    );
  };
  return visible(displayTerm(terms, root, { symbols, nameOf: name, limit: 200 }));
}

/** The letters as one types them after --alphabet, if there are few enough. */
export function listLetters(letters: Ranges, symbols: readonly string[]): string[] | undefined {
  if (countLetters(letters) > 64) return undefined;
  return Array.from(lettersOf(letters), (letter) => {
    const [token] = wordOfLetters([letter], symbols);
    return visible(isSymbolName(token) ? `<${token.replace(/[\\>]/g, '\\$&')}>` : token);
  });
}

/** The alphabet, unless it is the default of every string. */
export function alphabetText({ alphabet, characters, symbols }: Claim): string | undefined {
  if (characters === undefined && sameRanges(alphabet, everyLetter(symbols, overlaps(alphabet, ASTRAL))))
    return undefined;
  const listed = listLetters(characters ?? alphabet, symbols);
  if (listed !== undefined)
    return `{${listed.map((letter) => (/^[ ,]$/.test(letter) ? `"${letter}"` : letter)).join(', ')}}`;
  return `of ${counted(countLetters(characters ?? alphabet), 'letter')}, ${visible(displayTerm([['class', alphabet]], 0, { symbols, limit: 200 }))}`;
}
