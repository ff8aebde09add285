/**
 * What may change a value behind the back of its name. Aliases are not followed. Instead the rules are blunt:
 * any assignment to a property of the same name counts, on whatever object, and so does any write to an unknown
 * key once the object has been passed on.
 */
import type { Node } from '@babel/types';
import { append } from '../../support/maps.js';
import type { Doubt, Names, Write } from './names.js';
import { ANY_KEY, isMember, isMemberAccess, keyName, pathOf, startOf, targetsOf, unwrapped } from './syntax.js';

export const ARRAY_WRITERS = ['copyWithin', 'fill', 'pop', 'push', 'reverse', 'shift', 'sort', 'splice', 'unshift'];
const OBJECT_WRITERS = ['assign', 'defineProperty', 'defineProperties', '__defineGetter__', 'Reflect', 'Function'];
/** Globals that write to no argument, but for the writers above. */
const HARMLESS_GLOBALS =
  /^(?:Array|Boolean|Date|JSON|Map|Math|Number|Object|Promise|RegExp|Set|String|\w*Error|console|parse(?:Int|Float)|require)$/;
/** Parents that keep no hold on an object that stands in them. */
const ONLY_LOOKS = /^(?:TS|Export|Import|Unary|Update|Binary|If|ForIn|Expression|Class(?:Declaration|Expression))/;

/** A place where an object may get another name: as a value, as the `this` of a call, or through `new`. */
interface Passing {
  readonly path: readonly string[];
  readonly at: Node;
  readonly as: 'value' | 'receiver' | 'constructor';
}

export class Changes {
  /** By the name of the property. */
  private readonly assignments = new Map<string, { at: Node; value?: Node }[]>();
  /** By each name on the path, since `exports.A` and `window.A` may be `A`. */
  private readonly passings = new Map<string, Passing[]>();
  private readonly calls: { callee: string; at: Node }[] = [];
  private readonly imported = new Set<string>();
  private readonly decorators: { name: string; at: Node }[] = [];
  /** The first place of each kind that may write to anything. */
  private readonly blind: { key?: Node; index?: Node; compile?: Node; scope?: Node; global?: Node } = {};

  /** `markup` is the text around the scripts, with blanks in their place. */
  constructor(
    private readonly names: Names,
    private readonly markup = '',
  ) {}

  /** `parent` is the nearest ancestor that is no mere wrapper, and `self` the path of `this`. */
  note(node: Node, parent: Node, self: string | undefined): void {
    if (node.type === 'Identifier' || node.type === 'StringLiteral') {
      const name = node.type === 'Identifier' ? node.name : node.value;
      if (OBJECT_WRITERS.includes(name)) this.blind.key ??= node;
      if (ARRAY_WRITERS.includes(name)) this.blind.index ??= node;
      if (name === 'compile') this.blind.compile ??= node;
    }
    if (node.type === 'Identifier' || node.type === 'ThisExpression' || isMemberAccess(node)) {
      this.noteUse(node, parent, self);
    } else if (node.type === 'WithStatement') this.blind.scope ??= node;
    else if (node.type === 'Decorator') this.decorators.push({ name: rootOf(node.expression) ?? '', at: node });
    else if (node.type === 'ImportDeclaration') node.specifiers.forEach(({ local }) => this.imported.add(local.name));
    else if (node.type === 'TSImportEqualsDeclaration') this.imported.add(node.id.name);
    else if (node.type === 'VariableDeclarator' && node.init && rootOf(node.init) === 'require') {
      for (const target of targetsOf(node.id)) this.imported.add(rootOf(target) ?? '');
    } else if (node.type === 'AssignmentExpression') {
      // In `a = b = {}` and `f(a = {})` the object has a second holder.
      const isShared = parent.type !== 'ExpressionStatement' || unwrapped(node.right).type === node.type;
      if (isShared) this.pass(pathOf(node.left, self), node, 'value');
    } else if ('callee' in node) {
      const callee = rootOf(node.callee) ?? 'this';
      if (callee === 'eval') this.blind.scope ??= node;
      const isForeign = callee === 'require' && unwrapped(node.callee).type !== 'Identifier';
      if ('arguments' in node && node.arguments.some(({ type }) => !type.endsWith('Literal'))) {
        this.calls.push({ callee: isForeign ? '' : callee, at: node });
      }
    }
  }

  /** A write to `object[key]`. */
  assign(object: Node, key: string | undefined, self: string | undefined, at: Node, value?: Node): void {
    if (key === 'length') this.blind.index ??= at;
    else if (key !== undefined) append(this.assignments, key, { at, value });
    else this.blind.key ??= at;
    if (key === undefined || key === 'length') this.pass(pathOf(object, self), at, 'value');
    if (key === undefined && /^(?:globalThis|window|global|self)$/.test(rootOf(object) ?? '')) this.blind.global ??= at;
  }

  isAssigned(property: string): boolean {
    return this.assignments.has(property);
  }

  private noteUse(node: Node, parent: Node, self: string | undefined): void {
    const isIn = (slot: string): boolean => {
      const child = Reflect.get(parent, slot) as Node | null | undefined;
      return child !== undefined && child !== null && unwrapped(child) === node;
    };
    if (isMemberAccess(parent) || ['id', 'key', 'label'].some(isIn) || ONLY_LOOKS.test(parent.type)) return;
    if (parent.type === 'AssignmentExpression' && isIn('left')) return;
    const path = pathOf(node, self);
    if (isIn('callee') && parent.type === 'NewExpression') return this.pass(path, node, 'constructor');
    if (isIn('callee') || isIn('tag')) return this.pass(path?.slice(0, -1), node, 'receiver');
    if (parent.type === 'CallExpression') {
      const { callee, arguments: given } = parent;
      if (isMember(callee, 'Object', 'keys') || isMember(callee, 'Object', 'hasOwn')) return;
      // This is noted as an assignment to that key.
      if (isMember(callee, 'Object', 'defineProperty') && given[0] === node && given[1]?.type === 'StringLiteral')
        return;
    }
    const isExport = ['exports', 'default'].some(
      (to) => this.names.pathOfValue.get(node) === `${to}.${path?.join('.')}`,
    );
    if (!isExport) this.pass(path, node, 'value');
  }

  private pass(path: readonly string[] | undefined, at: Node, as: Passing['as']): void {
    const keys = path?.flatMap((key) => key.split('.')) ?? [];
    keys.forEach((key, from) => append(this.passings, key, { path: keys.slice(from, from + 50), at, as }));
  }

  /** Why the value that `write` gives to the path may not last. `holders` are the writes to its prefixes. */
  doubt(path: string, write: Write, holders: readonly (Write | undefined)[]): Doubt | undefined {
    const keys = path.split('.');
    const because = (cause: string, at: Node | number): Doubt => ({
      doubt: `${path} may be replaced ${cause}`,
      places: [startOf(write.at), typeof at === 'number' ? at : startOf(at)],
    });
    const writes = [...holders, write];
    // A var or an undeclared name may be a property of the global object, or of a namespace.
    const isFixed = writes[0]?.constant === true || keys[0] === 'exports' || keys[0] === 'default';
    if (this.blind.scope) return because('through eval or with', this.blind.scope);
    if (!isFixed && this.blind.global) return because('through the global object', this.blind.global);
    for (const [depth, key] of keys.entries()) {
      const own = keys.slice(0, depth + 1).join('.');
      const rival = this.assignments
        .get(key)
        ?.find(({ at, value }) => at !== writes[depth]?.at && (!value || pathOf(value)?.join('.') !== own));
      if (rival && (depth > 0 || !isFixed)) return because(`by an assignment to a property ${key}`, rival.at);
    }

    const inClass = holders.some((holder) => holder?.value?.type.startsWith('Class'));
    const decorator = this.decorators.find(({ name }) => this.names.isDeclared(name) && !this.imported.has(name));
    if (inClass && decorator) return because('by a decorator', decorator.at);

    const passings = (this.passings.get(keys[0]) ?? []).filter(({ path: passed, as }) => {
      if (!passed.every((key, depth) => key === keys[depth] || key === ANY_KEY)) return false;
      if (as === 'constructor') return write.block === undefined;
      // What a method of a class or of the module does to `this` is seen where it stands.
      return (
        as === 'value' || (passed.length < keys.length && (passed.length > 1 || !(inClass || keys[0] === 'exports')))
      );
    });
    if (passings.length > 0 && this.blind.compile) return because('by compile', this.blind.compile);
    const passing = passings.find(({ path: passed }) => passed.length < keys.length);
    if (passing && this.mayWriteBlindly(keys)) return because('where its object is passed on', passing.at);

    const isOutOfReach = isFixed && keys.length === 1 && !/\.\s*compile\b/.test(this.markup);
    const mention = isOutOfReach ? undefined : this.mentionInMarkup(keys);
    return mention === undefined ? undefined : because('by the markup', mention);
  }

  /** Whether the file has a write to an unknown key, or hands objects to code from elsewhere. */
  private mayWriteBlindly(keys: readonly string[]): boolean {
    if (this.blind.key || this.markup !== '' || (this.blind.index && keys.some((key) => /^\d+$/.test(key))))
      return true;
    const isOwn = (name: string): boolean =>
      this.names.isDeclared(name) ? !this.imported.has(name) : name === 'this' || HARMLESS_GLOBALS.test(name);
    return this.calls.some(({ callee }) => !isOwn(callee));
  }

  /** Templates and event handlers are not parsed, so any mention but `NAME.test` and the like counts. */
  private mentionInMarkup(keys: readonly string[]): number | undefined {
    const reads = ['test', 'exec', 'source'].map((member) => [...keys, member].join('.'));
    for (const { 0: word, index } of this.markup.matchAll(/[\p{ID_Continue}$]+/gu)) {
      if (word === keys[0] && !reads.some((read) => this.markup.startsWith(read, index))) return index;
    }
    return undefined;
  }
}

/** The `a` of `a.b(c).d`. `import(…)` counts as `require`. */
function rootOf(expression: Node): string | undefined {
  for (let node = unwrapped(expression); ; node = unwrapped(node)) {
    if (isMemberAccess(node)) node = node.object;
    else if ('callee' in node) node = node.callee;
    else if (node.type === 'AwaitExpression') node = node.argument;
    else if (node.type === 'SequenceExpression') node = node.expressions[node.expressions.length - 1];
    else return node.type === 'Import' ? 'require' : node.type === 'Identifier' ? keyName(node, false) : undefined;
  }
}
