/** From JSON to a well-formed certificate: SPEC.md section 4. */
import { flatMap, left, mapLeft, right, type Either } from 'fp-ts/lib/Either.js';
import { pipe } from 'fp-ts/lib/function.js';
import { decode } from './codecs.js';
import type { Certificate } from './evidence.js';
import { faultsOf, type Malformed } from './references.js';
import { certificate } from './shape.js';

/**
 * `JSON.parse` keeps the last of two equal keys and rounds long fractions to integers. Either would let a
 * person and the checker read different certificates in one file. `json` is known to be valid JSON.
 */
function ambiguityIn(json: string): string | undefined {
  const open: Set<string>[] = [];
  const landmark = /["{}.]|\d[eE]/g;
  const colon = /\s*:/y;
  for (let found = landmark.exec(json); found !== null; found = landmark.exec(json)) {
    if (found[0] === '{') open.push(new Set());
    else if (found[0] === '}') open.pop();
    else if (found[0] !== '"') return 'a number has a fraction or an exponent';
    else {
      let end = found.index + 1;
      while (json[end] !== '"') end += json[end] === '\\' ? 2 : 1;
      landmark.lastIndex = colon.lastIndex = end + 1;
      if (!colon.test(json)) continue;
      const key = JSON.parse(json.slice(found.index, end + 1)) as string;
      if (open[open.length - 1].has(key)) return `the key ${JSON.stringify(key)} occurs twice in one object`;
      open[open.length - 1].add(key);
    }
  }
  return undefined;
}

function parse(json: string): Either<Malformed, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    return left({ rule: 'json', message: `not JSON: ${(error as Error).message}` });
  }
  const message = ambiguityIn(json);
  return message === undefined ? right(value) : left({ rule: 'json', message });
}

function wellFormed(decoded: Certificate): Either<Malformed, Certificate> {
  for (const fault of faultsOf(decoded)) return left(fault);
  return right(decoded);
}

/** Takes JSON text, or a value of the same shape. The result shares no memory with the input. */
export function decodeCertificate(input: unknown): Either<Malformed, Certificate> {
  return pipe(
    typeof input === 'string' ? parse(input) : right(input),
    flatMap((value) => mapLeft((message: string) => ({ rule: 'shape', message }))(decode(certificate, value))),
    flatMap(wellFormed),
  );
}
