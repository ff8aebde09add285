/** What can be built, and how. This file loads no construction, so that help texts can list them. */
import { InputError } from '../support/failures.js';

/** Each target's default method is its first, except that an automaton becomes an NFA by `remove-epsilon`. */
export const CONVERSION_METHODS = {
  nfa: ['antimirov', 'thompson', 'thompson-accumulating', 'glushkov', 'mirkin', 'remove-epsilon', 'trim', 'simulation'],
  dfa: ['powerset', 'brzozowski', 'structural'],
  'min-dfa': ['hopcroft', 'moore', 'table-filling'],
  regex: ['elimination', 'arden', 'kleene', 'matrix'],
} as const;

export type Target = keyof typeof CONVERSION_METHODS;
export type ConversionMethod<To extends Target = Target> = (typeof CONVERSION_METHODS)[To][number];

export const TARGETS = Object.keys(CONVERSION_METHODS) as Target[];

export interface Plan {
  readonly to: Target;
  readonly method?: ConversionMethod;
}

export function requireValidPlan({ to, method }: Plan): void {
  if (!TARGETS.includes(to)) throw new InputError(`Say what to build: one of ${TARGETS.join(', ')}.`);
  const offers = (target: Target): boolean => CONVERSION_METHODS[target].some((each) => each === method);
  if (method === undefined || offers(to)) return;
  const other = TARGETS.find(offers);
  const fault = other === undefined ? `There is no method ${String(method)}` : `${method} is a method for ${other}`;
  throw new InputError(`${fault}. For ${to} choose one of ${CONVERSION_METHODS[to].join(', ')}.`);
}
