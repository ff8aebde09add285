import type { Dialect, RegexSource } from '../../certificates/claims.js';
import { InputError } from '../../support/failures.js';
import type { Meter } from '../../support/meter.js';
import type { Reading } from '../reading.js';
import { place } from './anchoring.js';
import { PatternBuilder } from './builder.js';
import { readJavaScript } from './javascript/read.js';
import { readPosix } from './posix.js';
import { readTextbook } from './textbook.js';

/** A regex as its author gives it. */
export type WrittenRegex = Omit<RegexSource, 'kind' | 'unicode'>;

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

/** A generous bound on the syntax tree and terms for one character of a pattern. */
const BYTES_PER_CHARACTER = 200;

/** Throws an `InputError` whose position points into the pattern. */
export function readRegex(written: WrittenRegex, meter: Meter): Reading {
  const { dialect, pattern, flags, match } = written;
  if (dialect !== 'js' && flags !== '') {
    throw new InputError(`Only JavaScript regexes take flags. Remove them from this ${dialect}: pattern.`);
  }
  meter.reserve(pattern.length * BYTES_PER_CHARACTER);
  meter.tick(pattern.length);
  const builder = new PatternBuilder(pattern, meter);
  const { terms, root } = builder.extract(lower(builder, written));
  const unicode = builder.unicodeVersion;
  return {
    source: { kind: 'regex', dialect, pattern, flags, match, ...(unicode === undefined ? {} : { unicode }) },
    language: { kind: 'regex', symbols: builder.symbols, terms, root },
    summary: summarise(written, unicode),
    warnings: [...builder.warnings],
  };
}

function lower(builder: PatternBuilder, { dialect, flags, match }: WrittenRegex): number {
  if (dialect === 'js' || dialect === 'ext') return readJavaScript(builder, flags, match, dialect === 'ext');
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
