/**
 * Works out the strings and regexes that scripts build from constants, across relative imports and through helpers
 * that do nothing but compute their result. It never runs a script: what it cannot follow exactly is `Unknown`.
 */
import type { Node, TemplateLiteral } from '@babel/types';
import { isMember, isMemberAccess, keyName, pathOf, regExpArguments, unwrapped } from '../../sources/script/syntax.js';
import { Calls } from './calls.js';
import { unknown, type Evaluation, type Machine, type Resolve } from './machine.js';
import { declaredBy, type Module } from './module.js';
import { Names } from './names.js';
import { isCall, isFunction, keyOf, keysTo, ownKeyOf } from './shapes.js';
import {
  bounded,
  is,
  joined,
  operate,
  primitive,
  stringOf,
  Unknown,
  type Lazy,
  type Scope,
  type Value,
} from './values.js';

const MAX_DEPTH = 400;
const MAX_STEPS = 200_000;

export class Evaluator implements Machine {
  private readonly evaluations = new WeakMap<Node, Evaluation>();
  current: Evaluation = { outcome: undefined, parts: new Set(), templates: [], steps: 0 };
  private depth = 0;
  private readonly names = new Names(this);
  private readonly calls = new Calls(this, this.names);

  constructor(readonly resolve: Resolve) {}

  /** The value that the expression has whenever it is reached. */
  evaluate(node: Node, module: Module): Evaluation {
    let evaluation = this.evaluations.get(node);
    if (evaluation === undefined) {
      const outer = this.current;
      evaluation = this.current = {
        outcome: new Unknown('its constants refer to each other'),
        parts: new Set(),
        templates: [],
        steps: 0,
      };
      this.evaluations.set(node, evaluation);
      evaluation.outcome = this.attempt(() => this.compute(unwrapped(node), { module }));
      this.current = outer;
    }
    return evaluation;
  }

  attempt(task: Lazy): Value | Unknown {
    const { depth } = this;
    try {
      return task();
    } catch (error) {
      if (error instanceof Unknown) return error;
      throw error;
    } finally {
      this.depth = depth;
    }
  }

  bind(pattern: Node, value: Value, scope: Scope): void {
    this.names.bind(pattern, value, scope);
  }

  step(): void {
    if (++this.current.steps > MAX_STEPS) throw new Unknown('it takes too many steps to work out');
  }

  value(wrapped: Node, scope: Scope): Value {
    const node = unwrapped(wrapped);
    const isStatic = node.type === 'RegExpLiteral' || (!scope.frame && regExpArguments(node) !== undefined);
    return isStatic ? this.constant(node, scope.module) : this.compute(node, scope);
  }

  constant(node: Node, module: Module): Value {
    const evaluation = this.evaluate(unwrapped(node), module);
    this.current.parts.add(evaluation);
    if (evaluation.outcome instanceof Unknown) throw evaluation.outcome;
    const { outcome } = evaluation;
    if ((is(outcome, 'list') || is(outcome, 'object')) && this.names.isWritten(node, [node], module)) {
      throw new Unknown(`${module.codeOf(node, 60)} may be changed`);
    }
    return outcome;
  }

  private compute(node: Node, scope: Scope): Value {
    this.step();
    return this.nested(() => this.dispatch(node, scope));
  }

  nested(task: Lazy): Value {
    if (++this.depth > MAX_DEPTH) throw new Unknown('its constants nest too deeply');
    const value = task();
    this.depth--;
    return value;
  }

  private dispatch(node: Node, scope: Scope): Value {
    const { module } = scope;
    const valueOf = (inner: Node): Value => this.value(inner, scope);
    if (isCall(node)) return this.calls.call(node, scope);
    if (isFunction(node))
      return node.async || node.generator ? unknown(node, module) : { kind: 'function', node, scope };
    if (isMemberAccess(node)) {
      const path = pathOf(node);
      if (path?.length === 2 && path[0] === 'exports' && !module.bindingOf(node.object))
        return this.names.exported(module, path[1]);
      return this.names.member(valueOf(node.object), keyOf(node) ?? stringOf(valueOf(node.property)), module);
    }
    switch (node.type) {
      case 'RegExpLiteral':
        return { kind: 'regex', pattern: node.pattern, flags: node.flags, node, module };
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'Identifier':
        return this.names.variable(node, scope);
      case 'TemplateLiteral':
        return this.template(node, 'cooked', scope);
      case 'TaggedTemplateExpression':
        return isStringRaw(node.tag, module) ? this.template(node.quasi, 'raw', scope) : unknown(node, module);
      case 'BinaryExpression': {
        // A long sum leans to the left, so it is walked in a loop.
        const operations = [];
        let first: Node = node;
        for (; first.type === 'BinaryExpression'; first = first.left) operations.push(first);
        return operations.reduceRight(
          (left, { operator, right }) => operate(operator, left, valueOf(right)),
          valueOf(first),
        );
      }
      case 'LogicalExpression': {
        const left = valueOf(node.left);
        const isSettled =
          node.operator === '??' ? left !== undefined && left !== null : Boolean(left) === (node.operator === '||');
        return isSettled ? left : valueOf(node.right);
      }
      case 'ConditionalExpression':
        return valueOf(valueOf(node.test) ? node.consequent : node.alternate);
      case 'SequenceExpression':
        return node.expressions.map(valueOf).at(-1);
      case 'UnaryExpression': {
        const value = valueOf(node.argument);
        if (node.operator === 'typeof') return is(value, 'function') ? 'function' : typeof value;
        if (node.operator === '+' || node.operator === '-')
          return Number(primitive(value)) * (node.operator === '+' ? 1 : -1);
        return node.operator === '!' ? !value : node.operator === 'void' ? undefined : unknown(node, module);
      }
      case 'AssignmentExpression':
        if (node.operator === '=') return this.names.assign(node.left, valueOf(node.right), scope);
        return this.names.assign(
          node.left,
          operate(node.operator.slice(0, -1), valueOf(node.left), valueOf(node.right)),
          scope,
        );
      case 'UpdateExpression': {
        const old = Number(primitive(valueOf(node.argument)));
        const now = this.names.assign(node.argument, old + (node.operator === '++' ? 1 : -1), scope);
        return node.prefix ? now : old;
      }
      case 'ArrayExpression':
        return { kind: 'list', items: this.items(node.elements, scope, (item) => this.lazy(item, scope)) };
      case 'ObjectExpression':
        return this.object(node, node.properties, scope);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.object(
          node,
          node.body.body.filter((member) => 'static' in member && member.static),
          scope,
        );
      case 'TSEnumDeclaration':
        return this.named(
          node,
          node.members.map(({ id }) => id),
          module,
        );
      case 'TSModuleDeclaration': {
        const statements = node.body?.type === 'TSModuleBlock' ? node.body.body : [];
        const ids = statements.flatMap((each) =>
          each.type === 'ExportNamedDeclaration' ? declaredBy(each.declaration) : [],
        );
        return this.named(node, node.body?.type === 'TSModuleDeclaration' ? [node.body.id] : ids, module);
      }
      default:
        return unknown(node, module);
    }
  }

  private template({ quasis, expressions }: TemplateLiteral, form: 'raw' | 'cooked', scope: Scope): string {
    const inserted = expressions.map((expression) => stringOf(this.value(expression, scope)));
    return joined(
      quasis.flatMap((quasi, at) => [quasi.value[form] ?? unknown(quasi, scope.module), inserted[at] ?? '']),
    );
  }

  /** Within a call an expression may have effects, so there it is evaluated in its turn. */
  private lazy(node: Node, scope: Scope): Lazy {
    if (!scope.frame) return () => this.constant(node, scope.module);
    const value = this.value(node, scope);
    return () => value;
  }

  items(nodes: readonly (Node | null)[], scope: Scope, lazy: (node: Node) => Lazy): Lazy[] {
    const items = nodes.flatMap((node) => {
      if (node === null) throw new Unknown('a list has a hole');
      if (node.type !== 'SpreadElement') return lazy(node);
      const list = this.value(node.argument, scope);
      return is(list, 'list') ? list.items : unknown(node, scope.module);
    });
    bounded(items.length);
    return items;
  }

  private object(node: Node, properties: readonly Node[], scope: Scope): Value {
    const { module } = scope;
    const members = new Map<string, Lazy>();
    for (const property of properties) {
      const key = ownKeyOf(property);
      if (key !== undefined) {
        const isMethod = 'kind' in property && property.kind === 'method';
        const value = isMethod ? property : 'value' in property ? (property.value as Node | null) : null;
        members.set(key, value && key !== '__proto__' ? this.lazy(value, scope) : () => unknown(property, module));
        continue;
      }
      const spread = this.attempt(() =>
        property.type === 'SpreadElement' ? this.value(property.argument, scope) : unknown(property, module),
      );
      if (!(spread instanceof Unknown) && is(spread, 'object')) {
        for (const name of spread.members.keys()) members.set(name, () => this.names.member(spread, name, module));
      } else if (scope.frame) unknown(property, module);
      // It may replace any member so far, and add others.
      else for (const name of [...members.keys(), '']) members.set(name, () => unknown(property, module));
    }
    return { kind: 'object', members, node, module };
  }

  private named(node: Node, ids: readonly Node[], module: Module): Value {
    const members = ids.map((id): [string, Lazy] => [
      keyName(id, false) ?? '',
      () => this.names.variable(id, { module }),
    ]);
    return { kind: 'object', members: new Map(members), node, module };
  }
}

/** Also after `const raw = String.raw` or `const { raw } = String`. */
function isStringRaw(tag: Node, module: Module): boolean {
  const binding = module.bindingOf(tag);
  if (binding === undefined)
    return isMemberAccess(tag) && isMember(tag, 'String', 'raw') && !module.bindingOf(tag.object);
  const [{ id, by }] = binding.declarations;
  if (binding.isAssigned || by.type !== 'VariableDeclarator' || !by.init) return false;
  return [...(pathOf(by.init) ?? []), ...(keysTo(id, by.id) ?? ['', ''])].join('.') === 'String.raw';
}
