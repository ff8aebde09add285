/** Shapes in Babel's tree that several analyses look for. */
import type {
  CallExpression,
  Function as FunctionNode,
  MemberExpression,
  NewExpression,
  Node,
  OptionalCallExpression,
  OptionalMemberExpression,
} from '@babel/types';
import { endOf, isMemberAccess, keyName, startOf, unwrapped } from '../../sources/script/syntax.js';

export type Call = CallExpression | OptionalCallExpression | NewExpression;

export const FUNCTION = /^(?:(?:Arrow)?Function(?:Expression|Declaration)|(?:Object|Class|ClassPrivate)Method)$/;

export const isFunction = (node: Node): node is FunctionNode => FUNCTION.test(node.type);

export const isCall = (node: Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression' || node.type === 'NewExpression';

export const keyOf = (member: MemberExpression | OptionalMemberExpression): string | undefined =>
  keyName(member.property, member.computed);

/** The key of a property, method or field. */
export const ownKeyOf = (node: Node): string | undefined =>
  'key' in node ? keyName(node.key, 'computed' in node && node.computed) : undefined;

/** The `m` of `x.m(…)`. */
export function methodOf({ callee }: Call): string | undefined {
  const member = unwrapped(callee);
  return isMemberAccess(member) ? keyOf(member) : undefined;
}

export const contains = (outer: Node, inner: Node): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

/** The path in `require('path')`, with or without the wrapper that TypeScript puts around it. */
export function requiredBy(node: Node): string | undefined {
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return undefined;
  const [given] = node.arguments;
  const name = methodOf(node) ?? keyName(node.callee, false);
  if (name === '__importStar') return requiredBy(given);
  return node.callee.type === 'Identifier' && name === 'require' && given.type === 'StringLiteral'
    ? given.value
    : undefined;
}

/** The keys that lead from a pattern to one of its names. Undefined past a default, a rest or a computed key. */
export function keysTo(id: Node, pattern: Node): string[] | undefined {
  if (pattern === id) return [];
  const members: [string | undefined, Node | null][] =
    pattern.type === 'ObjectPattern'
      ? pattern.properties.map((each) => [ownKeyOf(each), each.type === 'ObjectProperty' ? each.value : null])
      : pattern.type === 'ArrayPattern'
        ? pattern.elements.map((each, index) => [String(index), each])
        : [];
  const [key, inner] = members.find(([, each]) => each && contains(each, id)) ?? [];
  const rest = inner ? keysTo(id, inner) : undefined;
  return key === undefined || rest === undefined ? undefined : [key, ...rest];
}

/** What an import binds: the module's path, and the name in it or `*`. */
export function importedBy(by: Node, declaration: Node | undefined): { from: string; name: string } | undefined {
  if (by.type === 'TSImportEqualsDeclaration' && by.moduleReference.type === 'TSExternalModuleReference') {
    return { from: by.moduleReference.expression.value, name: '*' };
  }
  if (declaration?.type !== 'ImportDeclaration') return undefined;
  const name =
    by.type === 'ImportSpecifier'
      ? keyName(by.imported, false)
      : by.type === 'ImportDefaultSpecifier'
        ? 'default'
        : '*';
  return { from: declaration.source.value, name: name ?? '*' };
}
