import type { Dialect } from '../../certificates/claims.js';
import { InputError } from '../../support/failures.js';
import type { Meter } from '../../support/meter.js';
import { place } from './anchoring.js';
import type { PatternBuilder } from './builder.js';
import { AdvisingParser } from './javascript/advice.js';
import { ExtendedParser } from './javascript/extended.js';
import { readPosix } from './posix.js';
import { readWith, type RegexReading, type WrittenRegex } from './reading.js';
import { readTextbook } from './textbook.js';
import type { Pattern } from './tree.js';

export type { WrittenRegex };

const DIALECT_NAMES: Record<Dialect, string> = {
  js: 'JavaScript regex',
  ext: 'extended regex (JavaScript with &, ~ and <symbols>)',
  textbook: 'textbook regex (+ is union)',
  posix: 'POSIX extended regex in the C locale',
};

/** The flags that bear on the language. */
const FLAG_MEANINGS = Object.entries({
  i: 'ignoring case',
  m: '^ and $ at every line',
  s: '. matches line ends',
  u: 'by code point',
  v: 'by code point, with set notation',
});

/** Throws an `InputError` whose position points into the pattern. */
export function readRegex(written: WrittenRegex, meter: Meter): RegexReading {
  const { dialect, flags } = written;
  if (dialect !== 'js' && flags !== '') {
    throw new InputError(`Only JavaScript regexes take flags. Remove them from this ${dialect}: pattern.`);
  }
  const reading = readWith(written, meter, (builder) => parse(builder, written));
  return { ...reading, summary: summarise(written, reading.source.unicode) };
}

function parse(builder: PatternBuilder, { dialect, flags, match }: WrittenRegex): Pattern | number {
  if (dialect === 'js') return new AdvisingParser(builder, flags).pattern(match);
  if (dialect === 'ext') return new ExtendedParser(builder).pattern(match);
  const reach = match === 'full' ? 'edge' : 'anywhere';
  return place(builder, dialect === 'posix' ? readPosix(builder) : readTextbook(builder), reach, reach);
}

function summarise({ dialect, flags, match }: WrittenRegex, unicode: string | undefined): string {
  const search = flags.includes('y') ? 'match at the start of the string (y)' : 'search anywhere in the string';
  return [
    DIALECT_NAMES[dialect],
    ...FLAG_MEANINGS.filter(([flag]) => flags.includes(flag)).map(([flag, meaning]) => `${meaning} (${flag})`),
    ...(unicode === undefined ? [] : [`Unicode ${unicode}`]),
    match === 'full' ? 'whole-string match' : search,
  ].join(', ');
}
