/** One walk over a script, which finds its regexes and every write to a name. */
import type { Node } from '@babel/types';
import { Names } from './names.js';
import {
  ANY_KEY,
  childrenOf,
  isMember,
  keyName,
  pathOf,
  regExpArguments,
  startOf,
  targetsOf,
  unwrapped,
} from './syntax.js';

interface Surroundings {
  /** The innermost block, or statement that may skip or repeat what it holds. */
  readonly block: Node;
  readonly name?: string;
  /** The path of `this`. */
  readonly self?: string;
  /** The path of the object literal whose methods these are. */
  readonly owner?: string;
  /** The namespace whose exports these are. */
  readonly namespace?: string;
}

export interface Survey {
  readonly names: Names;
  /** In the order of the text. */
  readonly regexes: readonly { readonly node: Node; readonly enclosing: string | undefined }[];
}

const OBJECT_WRITERS = [
  ['Object', 'assign'],
  ['Object', 'defineProperty'],
  ['Object', 'defineProperties'],
  ['Reflect', 'set'],
  ['Reflect', 'defineProperty'],
] as const;
const ARRAY_WRITERS = ['copyWithin', 'fill', 'pop', 'push', 'reverse', 'shift', 'sort', 'splice', 'unshift'];

export function surveyScript(program: Node): Survey {
  const names = new Names();
  const regexes: Survey['regexes'][number][] = [];
  const pending: [Node, Surroundings][] = [[program, { block: program }]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, outer] = next;
    noteDeclarations(node, outer, names);
    noteAssignments(node, outer, names);
    const inner = surroundingsIn(node, outer, names);
    if (node.type === 'RegExpLiteral' || regExpArguments(node)) regexes.push({ node, enclosing: inner.name });
    for (const child of childrenOf(node).reverse()) pending.push([child, inner]);
  }
  names.followAliases();
  return { names, regexes: regexes.sort((a, b) => startOf(a.node) - startOf(b.node)) };
}

function surroundingsIn(node: Node, outer: Surroundings, names: Names): Surroundings {
  const path = names.pathOfValue.get(node);
  const name = path ?? ownName(node, outer) ?? outer.name;
  const block = /^(?:SwitchCase|\w+Block|\w+Statement)$/.test(node.type) ? node : outer.block;
  switch (node.type) {
    case 'ClassDeclaration':
    case 'ClassExpression':
      return { block, name, self: path };
    case 'ObjectExpression':
      return { block, name, self: outer.self, owner: path };
    case 'ObjectMethod':
    case 'FunctionExpression':
      return { block, name, self: outer.owner };
    case 'FunctionDeclaration':
      return { block, name };
    case 'TSModuleDeclaration': {
      const own = keyName(node.id, false);
      return { block, name: own, namespace: outer.namespace ? `${outer.namespace}.${own}` : own };
    }
    default:
      return name === outer.name && block === outer.block ? outer : { ...outer, block, name };
  }
}

function ownName(node: Node, { self, owner }: Surroundings): string | undefined {
  if (node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration') return node.id?.name;
  if (node.type !== 'ObjectMethod' && node.type !== 'ClassMethod' && node.type !== 'ClassPrivateMethod')
    return undefined;
  const key = keyName(node.key, node.computed);
  const holder = node.type === 'ObjectMethod' ? owner : self;
  return holder !== undefined && key !== undefined ? `${holder}.${key}` : key;
}

function noteDeclarations(node: Node, { block, namespace }: Surroundings, names: Names): void {
  const declareUnknown = (pattern: Node): void => {
    for (const at of targetsOf(pattern)) {
      if (at.type !== 'Identifier') continue;
      names.declare(at.name, at);
      names.write(at.name, { at });
    }
  };
  switch (node.type) {
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        if (id.type !== 'Identifier' || block.type === 'ForInStatement' || block.type === 'ForOfStatement') {
          declareUnknown(id);
          continue;
        }
        names.declare(id.name, id);
        if (init) names.write(id.name, { at: id, value: init, block, lexical: node.kind !== 'var' });
      }
      return;
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      if (node.id) names.declare(node.id.name, node.id);
      if (node.id) names.write(node.id.name, { at: node.id, value: node, block, lexical: true });
      return;
    case 'ClassExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'TSImportEqualsDeclaration':
      if (node.id) declareUnknown(node.id);
      if ('params' in node) node.params.forEach(declareUnknown);
      return;
    case 'ArrowFunctionExpression':
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return node.params.forEach(declareUnknown);
    case 'CatchClause':
      return node.param ? declareUnknown(node.param) : undefined;
    case 'ImportDeclaration':
      return node.specifiers.forEach(({ local }) => declareUnknown(local));
    case 'ExportDefaultDeclaration':
      if ('id' in node.declaration && node.declaration.id) return;
      return names.write('default', { at: node, value: node.declaration });
    case 'ExportNamedDeclaration':
      for (const at of node.specifiers) {
        const value = at.type === 'ExportSpecifier' && !node.source ? at.local : undefined;
        names.write(`exports.${keyName(at.exported, false)}`, { at, value });
      }
      if (namespace === undefined || node.declaration?.type !== 'VariableDeclaration') return;
      for (const { id } of node.declaration.declarations) {
        if (id.type === 'Identifier') names.write(`${namespace}.${id.name}`, { at: id, value: id });
      }
      return;
    default:
  }
}

function noteAssignments(node: Node, { self }: Surroundings, names: Names): void {
  const assign = (target: Node, value?: Node, key?: string): void => {
    const path = pathOf(target, self);
    if (path) names.assign(key === undefined ? path : [...path, key], target, value);
  };
  switch (node.type) {
    case 'AssignmentExpression': {
      let value = unwrapped(node.right);
      while (value.type === 'AssignmentExpression' && value.operator === '=') value = unwrapped(value.right);
      // TypeScript's CommonJS output first sets every export to void 0.
      if (value.type === 'UnaryExpression' && value.operator === 'void' && pathOf(node.left)?.[0] === 'exports') return;
      const whole = node.operator === '=';
      return targetsOf(node.left).forEach((target) =>
        assign(target, whole && target === node.left ? value : undefined),
      );
    }
    case 'ForInStatement':
    case 'ForOfStatement':
      return targetsOf(node.left).forEach((target) => assign(target));
    case 'UpdateExpression':
    case 'UnaryExpression':
      return ['++', '--', 'delete'].includes(node.operator) ? assign(node.argument) : undefined;
    case 'CallExpression': {
      const {
        callee,
        arguments: [object, key],
      } = node;
      if (object && OBJECT_WRITERS.some(([owner, method]) => isMember(callee, owner, method))) {
        return assign(object, undefined, key?.type === 'StringLiteral' ? key.value : ANY_KEY);
      }
      if (callee.type !== 'MemberExpression') return;
      const method = keyName(callee.property, callee.computed) ?? '';
      if (method === 'compile') assign(callee.object);
      if (ARRAY_WRITERS.includes(method)) assign(callee.object, undefined, ANY_KEY);
      return;
    }
    default:
  }
}
