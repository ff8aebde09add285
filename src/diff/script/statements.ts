/** The statements that a helper may have: declarations, assignments to its own variables, branches and loops. */
import type { Node } from '@babel/types';
import type { Machine } from './machine.js';
import { is, Unknown, type Scope, type Value } from './values.js';

/** What the statement returns, if it does. */
export function execute(node: Node | null | undefined, scope: Scope, machine: Machine): { value: Value } | undefined {
  machine.step();
  if (!node) return undefined;
  const run = (inner: Node | null | undefined): { value: Value } | undefined => execute(inner, scope, machine);
  const valueOf = (inner: Node | null | undefined): Value => (inner ? machine.value(inner, scope) : undefined);
  let result: { value: Value } | undefined;
  switch (node.type) {
    case 'EmptyStatement':
    case 'FunctionDeclaration':
      return undefined;
    case 'ReturnStatement':
      return { value: valueOf(node.argument) };
    case 'BlockStatement':
      for (let at = 0; !result && at < node.body.length; at++) result = run(node.body[at]);
      return result;
    case 'IfStatement':
      return run(valueOf(node.test) ? node.consequent : node.alternate);
    case 'ExpressionStatement':
      return void valueOf(node.expression);
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        const binding = scope.module.bindingOf(id);
        // Declaring a var again leaves its value.
        if (init || node.kind !== 'var' || !binding || !scope.frame?.values.has(binding))
          machine.bind(id, valueOf(init), scope);
      }
      return undefined;
    case 'ForStatement':
      if (node.init?.type === 'VariableDeclaration') run(node.init);
      else valueOf(node.init);
      while (!result && (!node.test || valueOf(node.test))) if (!(result = run(node.body))) valueOf(node.update);
      return result;
    case 'ForOfStatement': {
      const list = valueOf(node.right);
      if (!is(list, 'list') || node.left.type !== 'VariableDeclaration') break;
      for (let at = 0; !result && at < list.items.length; at++) {
        machine.bind(node.left.declarations[0].id, list.items[at](), scope);
        result = run(node.body);
      }
      return result;
    }
    default:
  }
  throw new Unknown(`the statement ${scope.module.codeOf(node, 40)} is not followed`);
}
