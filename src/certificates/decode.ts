/** From JSON to a well-formed certificate: SPEC.md section 4. */
import { isLeft, left, right, type Either } from 'fp-ts/lib/Either.js';
import { decode, type Charge } from './codecs.js';
import type { Certificate } from './evidence.js';
import { parseJson } from './json.js';
import { faultsOf, type Malformed } from './references.js';
import { certificate } from './shape.js';

function wellFormed(decoded: Certificate): Either<Malformed, Certificate> {
  for (const fault of faultsOf(decoded)) return left(fault);
  return right(decoded);
}

/** Takes JSON as text or bytes, or a value of the same shape. The result shares no memory with the input. */
export function decodeCertificate(input: unknown, charge: Charge = () => undefined): Either<Malformed, Certificate> {
  const value = typeof input === 'string' || input instanceof Uint8Array ? parseJson(input, charge) : right(input);
  if (isLeft(value)) return value;
  const decoded = decode(certificate, value.right, charge);
  return isLeft(decoded) ? left({ rule: 'shape', message: decoded.left }) : wellFormed(decoded.right);
}
