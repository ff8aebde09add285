/** What the parts of the evaluator ask of each other. Each method throws `Unknown` rather than guess. */
import type { Node } from '@babel/types';
import type { Module } from './module.js';
import { Unknown, type Lazy, type Regex, type Scope, type Value } from './values.js';

/** The module that a path in an import means, if it is relative, can be read, and may export `name`. */
export type Resolve = (specifier: string, importer: Module, name?: string) => Module | undefined;

/** The evaluation of one expression that stands outside any running call. */
export interface Evaluation {
  outcome: Value | Unknown;
  /** The evaluations that it drew on, and the regexes in which it filled in a placeholder. */
  readonly parts: Set<Evaluation>;
  readonly templates: Regex[];
  steps: number;
  /** Its call that is running. */
  call?: { readonly node: Node; readonly module: Module };
}

export interface Machine {
  readonly resolve: Resolve;
  readonly current: Evaluation;
  value(node: Node, scope: Scope): Value;
  /** The value of an expression outside any running call, worked out once. */
  constant(node: Node, module: Module): Value;
  evaluate(node: Node, module: Module): Evaluation;
  /** The elements of a list or the arguments of a call, with spreads unfolded. */
  items(nodes: readonly (Node | null)[], scope: Scope, lazy: (node: Node) => Lazy): Lazy[];
  /** Gives a variable of the running call, or the names in a pattern, their first value. */
  bind(pattern: Node, value: Value, scope: Scope): void;
  attempt(task: Lazy): Value | Unknown;
  /** These two count towards the bounds on depth and on work. */
  nested(task: Lazy): Value;
  step(): void;
}

export function unknown(node: Node, module: Module): never {
  throw new Unknown(`${module.codeOf(node, 60)} is not a constant`);
}
