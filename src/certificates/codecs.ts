/** Strict io-ts building blocks. They stop at the first fault, and never share memory with their input. */
import { isLeft, left, map, type Either } from 'fp-ts/lib/Either.js';
import * as t from 'io-ts';
import { Rows } from './rows.js';
import { MAX_NUMBER, type Term } from './terms.js';

export type Codec<A> = t.Type<A, A, unknown>;

/** Told of memory before it is taken. It throws to stop the work. */
export type Charge = (bytes: number) => void;

/** `decode` hands the charge to every codec in the first entry of the context. */
const chargeOf = (context: t.Context): Charge | undefined => (context[0] as { charge?: Charge } | undefined)?.charge;

export function codec<A>(name: string, validate: t.Validate<unknown, A>): Codec<A> {
  const is = (input: unknown): input is A => !isLeft(validate(input, []));
  return new t.Type<A, A, unknown>(name, is, validate, t.identity);
}

function refinement<A>(name: string, is: (input: unknown) => input is A): Codec<A> {
  return codec(name, (input, context) => (is(input) ? t.success(input) : t.failure(input, context)));
}

function isWhole(input: unknown, least: number): input is number {
  return Number.isInteger(input) && (input as number) >= least && (input as number) <= MAX_NUMBER;
}

function areWhole(input: unknown, least: number): input is number[] {
  if (!Array.isArray(input)) return false;
  for (let at = 0; at < input.length; at++) if (!isWhole(input[at], least)) return false;
  return true;
}

export const natural = refinement(`a whole number from 0 to ${MAX_NUMBER}`, (input) => isWhole(input, 0));

export const text = refinement('a string', (input) => typeof input === 'string');

export function oneOf<const A extends string | number>(...choices: A[]): Codec<A> {
  const name = choices.map((choice) => JSON.stringify(choice)).join(' or ');
  return refinement(name, (input): input is A => choices.includes(input as A));
}

function allAtLeast(numbers: Int32Array, least: number): boolean {
  for (let at = 0; at < numbers.length; at++) if (numbers[at] < least) return false;
  return true;
}

/** Bulk arrays get a plain loop: `t.array` is some eighty times slower. */
export function integers(least: number): Codec<Int32Array> {
  return codec(`a list of whole numbers from ${least} to ${MAX_NUMBER}`, (input, context) => {
    if (!(input instanceof Int32Array) && !areWhole(input, least)) return t.failure(input, context);
    chargeOf(context)?.(4 * input.length);
    const copy = new Int32Array(input);
    return allAtLeast(copy, least) ? t.success(copy) : t.failure(input, context);
  });
}

function areRows(offsets: Int32Array, values: Int32Array): boolean {
  for (let row = 1; row < offsets.length; row++) if (offsets[row] < offsets[row - 1]) return false;
  return offsets[0] === 0 && offsets[offsets.length - 1] === values.length;
}

export const naturals = integers(0);

export const shortNaturals: Codec<readonly number[]> = codec(naturals.name, (input, context) => {
  if (!areWhole(input, 0)) return t.failure(input, context);
  chargeOf(context)?.(8 * input.length);
  return t.success([...input]);
});

const LISTS = ['class', 'alt', 'and', 'cat'];
const SINGLES = ['not', 'ahead', 'behind', 'automaton'];

/** Terms come by the hundred thousand, so each is tested in one go. */
export const term = codec<Term>('a term such as ["class", [97, 122]] or ["repeat", 0, 1, null]', (input, context) => {
  const copy: unknown[] = Array.isArray(input) && input.length <= 4 ? [...(input as unknown[])] : [];
  const operator = copy[0] as string;
  if (copy.length === 2 && LISTS.includes(operator) && Array.isArray(copy[1])) {
    chargeOf(context)?.(64 + 8 * copy[1].length);
    return areWhole((copy[1] = [...(copy[1] as unknown[])]), 0)
      ? t.success(copy as unknown as Term)
      : t.failure(input, context);
  }
  const isSingle = copy.length === 2 && SINGLES.includes(operator) && isWhole(copy[1], 0);
  const isRepeat =
    copy.length === 4 && operator === 'repeat' && areWhole([copy[1], copy[2], copy[3] === null ? 0 : copy[3]], 0);
  const isTerm = isSingle || isRepeat || (copy.length === 1 && operator === 'eps');
  chargeOf(context)?.(64);
  return isTerm ? t.success(copy as unknown as Term) : t.failure(input, context);
});

/** The names of states are bulk data too. */
export const texts: Codec<readonly string[]> = codec('a list of strings', (input, context) => {
  if (!Array.isArray(input)) return t.failure(input, context);
  chargeOf(context)?.(8 * input.length);
  const copy = [...(input as unknown[])];
  return copy.every((item) => typeof item === 'string') ? t.success(copy) : t.failure(input, context);
});

/** Nested lists as JSON has them, or `Rows` as the prover makes them. */
export const rows: Codec<Rows> = codec(`a list of lists of whole numbers`, (input, context) => {
  if (Array.isArray(input)) {
    for (const row of input) {
      if (!areWhole(row, 0)) return t.failure(input, context);
      chargeOf(context)?.(4 + 4 * row.length);
    }
    return t.success(Rows.of(input));
  }
  if (!(input instanceof Rows)) return t.failure(input, context);
  const offsets = naturals.validate(input.offsets, context);
  const values = naturals.validate(input.values, context);
  if (isLeft(offsets) || isLeft(values) || !areRows(offsets.right, values.right)) return t.failure(input, context);
  return t.success(new Rows(offsets.right, values.right));
});

/** The path to a fault is put together on the way out, so that a sound value pays nothing for it. */
function validateAt<A>(part: Codec<A>, input: unknown, key: string | number, context: t.Context): t.Validation<A> {
  chargeOf(context)?.(32);
  const result = part.validate(input, context);
  if (!isLeft(result)) return result;
  const [fault] = result.left;
  const path = [...context, { key: String(key), type: part }, ...fault.context.slice(context.length)];
  return t.failures([{ ...fault, context: path }]);
}

function validateItems<A>(input: unknown[], at: (index: number) => Codec<A>, context: t.Context): t.Validation<A[]> {
  const items: A[] = [];
  for (let index = 0; index < input.length; index++) {
    const item = validateAt(at(index), input[index], index, context);
    if (isLeft(item)) return item;
    items.push(item.right);
  }
  return t.success(items);
}

export function list<A>(item: Codec<A>): Codec<readonly A[]> {
  return codec<readonly A[]>('a list', (input, context) =>
    Array.isArray(input) ? validateItems(input, () => item, context) : t.failure(input, context),
  );
}

type Codecs<A> = { readonly [K in keyof A]: Codec<A[K]> };

export function tuple<A extends readonly unknown[]>(...parts: Codecs<A>): Codec<A> {
  return codec(`a list of ${parts.length}`, (input, context) =>
    Array.isArray(input) && input.length === parts.length
      ? (validateItems(input, (index) => parts[index], context) as t.Validation<unknown> as t.Validation<A>)
      : t.failure(input, context),
  );
}

const isObject = (input: unknown): input is Record<string, unknown> =>
  typeof input === 'object' && input !== null && !Array.isArray(input);

/** An object with all the `required` fields, any of the `optional` ones, and no other. */
export function object<A, B = unknown>(required: Codecs<A>, optional?: Codecs<B>): Codec<A & Partial<B>> {
  const fields = new Map<string, Codec<unknown>>(Object.entries({ ...required, ...optional }));
  const listed = [...fields].map(([key, field]) => ({ key, field, isRequired: key in required }));
  return codec('an object', (input, context) => {
    if (!isObject(input)) return t.failure(input, context);
    const decoded: Record<string, unknown> = {};
    for (const { key, field, isRequired } of listed) {
      if (!isRequired && !Object.hasOwn(input, key)) continue;
      const value = validateAt(field, input[key], key, context);
      if (isLeft(value)) return value;
      decoded[key] = value.right;
    }
    const unknown = Object.keys(input).find((key) => !fields.has(key));
    if (unknown !== undefined)
      return t.failure(input, context, `has the unknown field ${JSON.stringify(unknown.slice(0, 40))}`);
    return t.success(decoded as A & Partial<B>);
  });
}

export function mapped<A, B>(type: Codec<A>, change: (value: A) => B): Codec<B> {
  return codec(type.name, (input, context) => map(change)(type.validate(input, context)));
}

/** Strings, whole numbers, Booleans, null, and lists and objects of them, nested at most `depth` deep. */
function dataWithin(depth: number): Codec<unknown> {
  const inner = depth === 0 ? undefined : dataWithin(depth - 1);
  return codec<unknown>('data', (input, context) => {
    if (typeof input === 'string' || typeof input === 'boolean' || input === null || isWhole(input, 0))
      return t.success(input);
    if (inner === undefined || typeof input !== 'object') return t.failure(input, context);
    if (Array.isArray(input)) return list(inner).validate(input, context);
    const fields = list(tuple(text, inner)).validate(Object.entries(input), context);
    return isLeft(fields) ? t.failure(input, context) : t.success(Object.fromEntries(fields.right));
  });
}

export const data = dataWithin(16);

/** A union whose member is chosen by the string at `input[tag]`. */
export function tagged<A>(tag: string, members: Record<string, t.Decoder<unknown, A>>): Codec<A> {
  const name = `an object whose ${tag} is one of ${Object.keys(members).join(', ')}`;
  return codec(name, (input, context) => {
    const choice = (input as Record<string, unknown> | null | undefined)?.[tag];
    const known = typeof choice === 'string' && Object.hasOwn(members, choice);
    return known ? members[choice].validate(input, context) : t.failure(input, context);
  });
}

/** Decodes, or says where the first fault is. */
export function decode<A>(type: Codec<A>, input: unknown, charge?: Charge): Either<string, A> {
  const root = { key: 'certificate', type, charge };
  const result = type.validate(input, [root]);
  if (!isLeft(result)) return result;
  const { context, message } = result.left[0];
  const path = context.map((entry) => entry.key).join('.');
  return left(`${path} ${message ?? `must be ${context[context.length - 1].type.name}`}`);
}
