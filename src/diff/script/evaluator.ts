/**
 * Works out the strings and regexes that scripts build from constants, across relative imports and through helpers
 * that do nothing but compute their result. It never runs a script: what it cannot follow exactly is `Unknown`.
 */
import type { Node, TemplateLiteral } from '@babel/types';
import { literalBody } from '../../formats/regex/notation.js';
import {
  isMember,
  isMemberAccess,
  keyName,
  pathOf,
  regExpArguments,
  targetsOf,
  unwrapped,
} from '../../sources/script/syntax.js';
import { declaredBy, type Binding, type Module } from './module.js';
import { importedBy, isCall, isFunction, keyOf, keysTo, ownKeyOf, requiredBy, type Call } from './shapes.js';
import { historyOf, isSetAt, mayAssign, mayBeWritten } from './stability.js';
import { execute, type Machine } from './statements.js';
import {
  bounded,
  callMethod,
  is,
  joined,
  listOf,
  operate,
  primitive,
  stringOf,
  Unknown,
  type Frame,
  type Lazy,
  type Regex,
  type Scope,
  type Value,
} from './values.js';

/** The module that a path in an import means, if it is relative and can be read. */
export type Resolve = (specifier: string, importer: Module) => Module | undefined;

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

const MAX_DEPTH = 400;
const MAX_STEPS = 200_000;

export class Evaluator implements Machine {
  private readonly evaluations = new WeakMap<Node, Evaluation>();
  private readonly written = new WeakMap<Node, boolean>();
  /** The regex that each text was the `source` of. */
  private readonly sources = new Map<string, Regex>();
  private current: Evaluation = { outcome: undefined, parts: new Set(), templates: [], steps: 0 };
  private depth = 0;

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

  step(): void {
    if (++this.current.steps > MAX_STEPS) throw new Unknown('it takes too many steps to work out');
  }

  value(wrapped: Node, scope: Scope): Value {
    const node = unwrapped(wrapped);
    const isStatic = node.type === 'RegExpLiteral' || (!scope.frame && regExpArguments(node) !== undefined);
    return isStatic ? this.constant(node, scope.module) : this.compute(node, scope);
  }

  private constant(node: Node, module: Module): Value {
    const evaluation = this.evaluate(unwrapped(node), module);
    this.current.parts.add(evaluation);
    if (evaluation.outcome instanceof Unknown) throw evaluation.outcome;
    const { outcome } = evaluation;
    if ((is(outcome, 'list') || is(outcome, 'object')) && this.isWritten(node, [node], module)) {
      throw new Unknown(`${module.codeOf(node, 60)} may be changed`);
    }
    return outcome;
  }

  private isWritten(node: Node, uses: readonly Node[], module: Module): boolean {
    if (!this.written.has(node)) this.written.set(node, mayBeWritten(uses, module, node.type === 'Identifier'));
    return this.written.get(node) === true;
  }

  private compute(node: Node, scope: Scope): Value {
    this.step();
    if (++this.depth > MAX_DEPTH) throw new Unknown('its constants nest too deeply');
    const value = this.dispatch(node, scope);
    this.depth--;
    return value;
  }

  private dispatch(node: Node, scope: Scope): Value {
    const { module } = scope;
    const valueOf = (inner: Node): Value => this.value(inner, scope);
    if (isCall(node)) return this.call(node, scope);
    if (isFunction(node))
      return node.async || node.generator ? unknown(node, module) : { kind: 'function', node, scope };
    if (isMemberAccess(node)) {
      const path = pathOf(node);
      if (path?.length === 2 && path[0] === 'exports' && !module.bindingOf(node.object))
        return this.exported(module, path[1]);
      return this.member(valueOf(node.object), keyOf(node) ?? stringOf(valueOf(node.property)), module);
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
        return this.variable(node, scope);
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
        if (node.operator === '=') return this.assign(node.left, valueOf(node.right), scope);
        return this.assign(
          node.left,
          operate(node.operator.slice(0, -1), valueOf(node.left), valueOf(node.right)),
          scope,
        );
      case 'UpdateExpression': {
        const old = Number(primitive(valueOf(node.argument)));
        const now = this.assign(node.argument, old + (node.operator === '++' ? 1 : -1), scope);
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

  private items(nodes: readonly (Node | null)[], scope: Scope, lazy: (node: Node) => Lazy): Lazy[] {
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
        for (const name of spread.members.keys()) members.set(name, () => this.member(spread, name, module));
      } else if (scope.frame) unknown(property, module);
      // It may replace any member so far, and add others.
      else for (const name of [...members.keys(), '']) members.set(name, () => unknown(property, module));
    }
    return { kind: 'object', members, node, module };
  }

  private named(node: Node, ids: readonly Node[], module: Module): Value {
    const members = ids.map((id): [string, Lazy] => [keyName(id, false) ?? '', () => this.variable(id, { module })]);
    return { kind: 'object', members: new Map(members), node, module };
  }

  private member(holder: Value, key: string, reader: Module): Value {
    if (is(holder, 'module')) return this.exported(holder.module, key);
    if (is(holder, 'regex') && key === 'flags') return [...holder.flags].sort().join('');
    if (is(holder, 'regex') && key === 'source') {
      this.sources.set(literalBody(holder.pattern), holder);
      return literalBody(holder.pattern);
    }
    if (typeof holder === 'string' && key === 'length') return holder.length;
    // Helpers write `part.source || part`.
    if (typeof holder === 'string' && key === 'source') return undefined;
    if (is(holder, 'list') && key === 'length') return holder.items.length;
    const member = is(holder, 'list')
      ? holder.items[/^(?:0|[1-9]\d*)$/.test(key) ? Number(key) : -1]
      : is(holder, 'object')
        ? holder.members.get(key)
        : undefined;
    if (is(holder, 'object') && [holder.module, reader].some((module) => mayAssign(module, key, holder.node))) {
      throw new Unknown(`a property ${key} is assigned to`);
    }
    if (member) return member();
    throw new Unknown(`the property ${key} is not a constant`);
  }

  exported(module: Module, name: string, seen = new Set<Module>()): Value {
    if (name === '*') {
      // `module.exports = value` is what `require` gives.
      const [whole, ...others] = module.exports.size === 1 ? (module.exports.get('*') ?? []) : [];
      return whole && 'node' in whole && others.length === 0
        ? this.constant(whole.node, module)
        : { kind: 'module', module };
    }
    const own = module.exports.get(name) ?? [];
    const [entry] = own;
    if (own.length > 1) throw new Unknown(`the export ${name} is given more than one value`);
    if (entry)
      return 'node' in entry ? this.constant(entry.node, module) : this.imported(entry.from, entry.name, module, seen);
    for (const source of seen.has(module) ? [] : (module.exports.get('*') ?? []).toReversed()) {
      seen.add(module);
      const found = this.attempt(() => {
        if ('from' in source) return this.imported(source.from, name, module, seen);
        const whole = this.constant(source.node, module);
        return name === 'default' ? whole : this.member(whole, name, module);
      });
      if (!(found instanceof Unknown)) return found;
      if ('node' in source && !requiredBy(source.node)) throw found;
    }
    throw new Unknown(`the export ${name} is not a constant`);
  }

  private imported(specifier: string, name: string, importer: Module, seen?: Set<Module>): Value {
    const module = this.resolve(specifier, importer);
    if (module === undefined) throw new Unknown(`it depends on ${specifier}, which is not read`);
    if (++this.depth > MAX_DEPTH) throw new Unknown('its imports refer to each other');
    const value = this.exported(module, name, seen);
    this.depth--;
    return value;
  }

  private variable(use: Node, scope: Scope): Value {
    const { module } = scope;
    const binding = module.bindingOf(use);
    if (binding === undefined) return keyName(use, false) === 'undefined' ? undefined : unknown(use, module);
    const frame = frameOf(binding, scope);
    const [{ id, by }, second] = binding.declarations;
    if (frame?.values.has(binding) && (frame.epoch === this.current || !binding.isAssigned))
      return frame.values.get(binding);
    const history = binding.isAssigned && (!frame || frame.isReplay) ? historyOf(binding, use, module) : undefined;
    if (history) return this.replay(binding, history, module);
    if (binding.isAssigned || second) throw new Unknown(`${binding.name} may be given more than one value`);
    if (isFunction(by) && 'id' in by && by.id === id)
      return this.dispatch(by, { module, frame: frame?.isReplay ? undefined : frame });
    if (frame && !frame.isReplay) return unknown(use, module);

    const value = this.declared(use, id, by, module);
    // An array or object of this file was looked into where it is made.
    const isForeign = (is(value, 'list') || is(value, 'object')) && importedBy(by, module.parentOf(by)) !== undefined;
    const isWritten = is(value, 'regex')
      ? module.members.has('compile') && isCompiled(binding, module)
      : isForeign && this.isWritten(id, binding.references, module);
    if (isWritten) throw new Unknown(`what ${binding.name} holds may be changed`);
    return value;
  }

  private replay(binding: Binding, statements: readonly Node[], module: Module): Value {
    const [{ id, by }] = binding.declarations;
    let value = by.type === 'VariableDeclarator' && !by.init ? undefined : this.declared(id, id, by, module);
    for (const statement of statements) {
      const frame = {
        owner: binding.owner,
        values: new Map([[binding, value]]),
        outer: undefined,
        epoch: this.current,
        isReplay: true,
      };
      if (execute(statement, { module, frame }, this)) unknown(statement, module);
      value = frame.values.get(binding);
    }
    return is(value, 'list') && this.isWritten(id, binding.references, module) ? unknown(id, module) : value;
  }

  private declared(use: Node, id: Node, by: Node, module: Module): Value {
    const imported = importedBy(by, module.parentOf(by));
    if (imported) return this.imported(imported.from, imported.name, module);
    if (by.type === 'TSEnumMember')
      return by.initializer ? this.constant(by.initializer, module) : unknown(use, module);
    if (/^(?:Class|TSEnum|TSModule)/.test(by.type) && !isFunction(by)) return this.constant(by, module);
    const keys = by.type === 'VariableDeclarator' ? keysTo(id, by.id) : undefined;
    if (by.type !== 'VariableDeclarator' || !by.init || !keys || !isSetAt(use, by, module)) return unknown(use, module);
    return keys.reduce((holder, key) => this.member(holder, key, module), this.constant(by.init, module));
  }

  bind(pattern: Node, value: Value, scope: Scope): void {
    if (pattern.type === 'AssignmentPattern')
      return this.bind(pattern.left, value === undefined ? this.value(pattern.right, scope) : value, scope);
    for (const id of targetsOf(pattern)) {
      const [binding, keys] = [scope.module.bindingOf(id), keysTo(id, pattern)];
      if (!binding || !keys) return unknown(pattern, scope.module);
      scope.frame?.values.set(
        binding,
        keys.reduce((holder, key) => this.member(holder, key, scope.module), value),
      );
    }
  }

  /** No function or object may be assigned, so none outlives the round of a loop that made it. */
  private assign(target: Node, value: Value, scope: Scope): Value {
    const binding = scope.module.bindingOf(target);
    const frame = binding && frameOf(binding, scope);
    const isOwn = binding && frame?.epoch === this.current && frame.values.has(binding);
    if (!isOwn || is(value, 'function') || is(value, 'object')) {
      throw new Unknown(`it assigns to ${scope.module.codeOf(target, 40)}`);
    }
    frame.values.set(binding, value);
    return value;
  }

  private call(node: Call, scope: Scope): Value {
    const { module } = scope;
    const given = (): Value[] =>
      this.items(node.arguments, scope, (each) =>
        (
          (value) => () =>
            value
        )(this.value(each, scope)),
      ).map((item) => item());
    const apply = (callee: Value, values: readonly Value[]): Value => {
      if (!scope.frame) this.current.call = { node, module };
      return is(callee, 'function') ? this.apply(callee, values) : unknown(node, module);
    };
    const callee = unwrapped(node.callee);
    const isGlobal = !module.bindingOf(isMemberAccess(callee) ? callee.object : callee);
    if (regExpArguments(node)) return isGlobal ? this.construct(node, given, scope) : unknown(node, module);
    if (node.type === 'NewExpression') return unknown(node, module);
    const required = requiredBy(node);
    if (required !== undefined) return this.imported(required, '*', module);
    if (isGlobal && keyName(callee, false) === 'String' && node.arguments.length === 1) return stringOf(given()[0]);
    if (!isMemberAccess(callee)) return apply(this.value(callee, scope), given());

    const method = keyOf(callee) ?? unknown(node, module);
    if (isGlobal && (isMember(callee, 'Object', 'keys') || isMember(callee, 'Object', 'values'))) {
      const [object] = given();
      const names = is(object, 'object') ? Object.keys(Object.fromEntries(object.members)) : [''];
      const isOpen = names.includes('') || (is(object, 'object') && isExtended(node.arguments[0], module));
      return isOpen
        ? unknown(node, module)
        : listOf(method === 'keys' ? names : names.map((name) => this.member(object, name, module)));
    }
    const receiver = this.value(callee.object, scope);
    if (is(receiver, 'object') || is(receiver, 'module')) return apply(this.member(receiver, method, module), given());
    const values = given();
    const result = callMethod(receiver, method, values, apply);
    const template =
      typeof receiver === 'string' && method.startsWith('replace') && result !== receiver && this.sources.get(receiver);
    if (template && /(?<!\\)\w/.test(is(values[0], 'regex') ? values[0].pattern : stringOf(values[0])))
      this.current.templates.push(template);
    return result;
  }

  private apply(
    { node, scope: { module, frame: outer } }: Extract<Value, { kind: 'function' }>,
    given: readonly Value[],
  ): Value {
    const scope = { module, frame: { owner: node, values: new Map(), outer, epoch: this.current } };
    node.params.forEach((param, at) => {
      if (param.type === 'RestElement') this.bind(param.argument, listOf(given.slice(at)), scope);
      else this.bind(param, given[at], scope);
    });
    return node.body.type === 'BlockStatement' ? execute(node.body, scope, this)?.value : this.value(node.body, scope);
  }

  private construct(node: Node, given: () => Value[], { module, frame }: Scope): Value {
    // What is the same in every call belongs to the helper. What is not belongs to its caller.
    if (frame && !(this.evaluate(node, module).outcome instanceof Unknown)) return this.constant(node, module);
    const [body, flags] = given();
    const written = is(body, 'regex') ? body : { pattern: body === undefined ? '' : stringOf(body), flags: '' };
    const maker = (frame && this.current.call) ?? { node, module };
    return {
      kind: 'regex',
      pattern: written.pattern,
      flags: flags === undefined ? written.flags : stringOf(flags),
      ...maker,
    };
  }
}

function unknown(node: Node, module: Module): never {
  throw new Unknown(`${module.codeOf(node, 60)} is not a constant`);
}

function frameOf({ owner }: Binding, scope: Scope): Frame | undefined {
  let { frame } = scope;
  while (frame && frame.owner !== owner) frame = frame.outer;
  return frame;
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

const isCompiled = ({ references }: Binding, module: Module): boolean =>
  references.some((each) => module.chainOf(each).keys[0] === 'compile');

/** Whether keys may be added to the object, which no look at the keys that it has would show. */
function isExtended(object: Node, module: Module): boolean {
  const references = module.bindingOf(object)?.references;
  return references
    ? references.some((each) => module.writerOf(module.chainOf(each).top))
    : object.type !== 'ObjectExpression';
}
