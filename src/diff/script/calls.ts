/** What calls give: `RegExp`, `require`, the standard methods, and the script's own helpers. */
import type { Node } from '@babel/types';
import { isMember, isMemberAccess, keyName, regExpArguments, unwrapped } from '../../sources/script/syntax.js';
import { unknown, type Machine } from './machine.js';
import type { Names } from './names.js';
import { keyOf, requiredBy, type Call } from './shapes.js';
import { isExtended } from './stability.js';
import { execute } from './statements.js';
import { callMethod, is, listOf, stringOf, Unknown, type Scope, type Value } from './values.js';

export class Calls {
  constructor(
    private readonly machine: Machine,
    private readonly names: Names,
  ) {}

  call(node: Call, scope: Scope): Value {
    const { module } = scope;
    const given = (): Value[] =>
      this.machine
        .items(node.arguments, scope, (each) =>
          (
            (value) => () =>
              value
          )(this.machine.value(each, scope)),
        )
        .map((item) => item());
    const apply = (callee: Value, values: readonly Value[]): Value => {
      if (!scope.frame) this.machine.current.call = { node, module };
      return is(callee, 'function') ? this.apply(callee, values) : unknown(node, module);
    };
    const callee = unwrapped(node.callee);
    const isGlobal = !module.bindingOf(isMemberAccess(callee) ? callee.object : callee);
    if (regExpArguments(node)) return isGlobal ? this.construct(node, given, scope) : unknown(node, module);
    if (node.type === 'NewExpression') return unknown(node, module);
    const required = requiredBy(node);
    if (required !== undefined) return this.names.imported(required, '*', module);
    if (isGlobal && keyName(callee, false) === 'String' && node.arguments.length === 1) return stringOf(given()[0]);
    if (!isMemberAccess(callee)) return apply(this.machine.value(callee, scope), given());

    const method = keyOf(callee) ?? unknown(node, module);
    if (isGlobal && (isMember(callee, 'Object', 'keys') || isMember(callee, 'Object', 'values'))) {
      const [object] = given();
      const names = is(object, 'object') ? Object.keys(Object.fromEntries(object.members)) : [''];
      const isOpen = names.includes('') || (is(object, 'object') && isExtended(node.arguments[0], module));
      return isOpen
        ? unknown(node, module)
        : listOf(method === 'keys' ? names : names.map((name) => this.names.member(object, name, module)));
    }
    const receiver = this.machine.value(callee.object, scope);
    if (is(receiver, 'object') || is(receiver, 'module'))
      return apply(this.names.member(receiver, method, module), given());
    const values = given();
    const result = callMethod(receiver, method, values, apply);
    const template =
      typeof receiver === 'string' &&
      method.startsWith('replace') &&
      result !== receiver &&
      this.names.sources.get(receiver);
    if (template && /(?<!\\)\w/.test(is(values[0], 'regex') ? values[0].pattern : stringOf(values[0])))
      this.machine.current.templates.push(template);
    return result;
  }

  private apply(
    { node, scope: { module, frame: outer } }: Extract<Value, { kind: 'function' }>,
    given: readonly Value[],
  ): Value {
    const scope = { module, frame: { owner: node, values: new Map(), outer, epoch: this.machine.current } };
    node.params.forEach((param, at) => {
      if (param.type === 'RestElement') this.names.bind(param.argument, listOf(given.slice(at)), scope);
      else this.names.bind(param, given[at], scope);
    });
    return node.body.type === 'BlockStatement'
      ? execute(node.body, scope, this.machine)?.value
      : this.machine.value(node.body, scope);
  }

  private construct(node: Node, given: () => Value[], { module, frame }: Scope): Value {
    // What is the same in every call belongs to the helper. What is not belongs to its caller.
    if (frame && !(this.machine.evaluate(node, module).outcome instanceof Unknown))
      return this.machine.constant(node, module);
    const [body, flags] = given();
    const written = is(body, 'regex') ? body : { pattern: body === undefined ? '' : stringOf(body), flags: '' };
    const maker = (frame && this.machine.current.call) ?? { node, module };
    return {
      kind: 'regex',
      pattern: written.pattern,
      flags: flags === undefined ? written.flags : stringOf(flags),
      ...maker,
    };
  }
}
