/**
 * Every place where a script gives a value to a name or a dotted path. Scopes are not told apart: a name is
 * trusted only if the whole file declares it once and writes it once.
 */
import type { Node } from '@babel/types';
import { append } from '../../support/maps.js';
import { ANY_KEY, keyName, pathOf, startOf, unwrapped } from './syntax.js';

export interface Write {
  readonly at: Node;
  /** Absent when the value is not written out: a parameter, an import, `+=`. */
  readonly value?: Node;
  /** For a declaration: the block in which the name has this value, from `at` on or, if `lexical`, throughout. */
  readonly block?: Node;
  readonly lexical?: boolean;
}

export type Lookup = { readonly write: Write } | { readonly doubt: string; readonly places: readonly number[] };

/** Deeper properties get no name. */
const MAX_PATH_LENGTH = 1000;

export class Names {
  /** The path under which each value was written. */
  readonly pathOfValue = new Map<Node, string>();
  private readonly declarations = new Map<string, Node[]>();
  private readonly writes = new Map<string, Write[]>();
  private readonly assignments: (readonly [string[], Node])[] = [];

  declare(name: string, at: Node): void {
    append(this.declarations, name, at);
  }

  isDeclared(name: string): boolean {
    return this.declarations.has(name);
  }

  assign(path: string[], at: Node, value?: Node): void {
    const computed = path.indexOf(ANY_KEY);
    const known = computed === -1 ? path : path.slice(0, computed + 1);
    this.assignments.push([known, at]);
    this.write(known.join('.'), computed === -1 ? { at, value } : { at });
  }

  /** Records a write, and those to the members of an object, array, class or enum that it spells out. */
  write(path: string, write: Write): void {
    const value = write.value && unwrapped(write.value);
    append(this.writes, path, { ...write, value });
    if (value === undefined || path.length > MAX_PATH_LENGTH) return;
    if (!this.pathOfValue.has(value)) this.pathOfValue.set(value, path);
    const members = membersOf(value);
    const lastUnknown = members.findLastIndex(({ key }) => key === undefined);
    members.forEach(({ key, at, value: member, instance }, index) => {
      if (key === undefined) return;
      const reachable = !instance && !key.includes('.');
      this.write(`${path}.${key}`, reachable ? { ...write, at, value: member } : { at, value: member });
      // A later spread or computed key may replace it.
      if (index < lastUnknown) this.write(`${path}.${key}`, { at: members[lastUnknown].at });
    });
  }

  /** After `const alias = object`, a write to `alias.key` is one to `object.key` too. */
  followAliases(): void {
    for (const [[root, ...keys], at] of this.assignments) {
      const [first] = this.writes.get(root) ?? [];
      const target = keys.length > 0 && first?.value && pathOf(first.value);
      if (target && target[0] !== root) this.write([...target, ...keys].join('.'), { at });
    }
  }

  /** Undefined if nothing is written to the path. */
  lookup(path: string): Lookup | undefined {
    const [write] = this.writes.get(path) ?? [];
    if (write === undefined) return undefined;
    const doubt = (text: string, nodes: readonly Node[]): Lookup => ({
      doubt: text,
      places: nodes.slice(0, 5).map(startOf),
    });
    const keys = path.split('.');
    const declarations = this.declarations.get(keys[0]) ?? [];
    if (declarations.length > 1) return doubt(`${keys[0]} is declared more than once`, declarations);
    let prefix = '';
    for (const key of keys) {
      const [computed] = this.writes.get(`${prefix}${ANY_KEY}`) ?? [];
      if (computed) return doubt(`${path} may be replaced`, [write.at, computed.at]);
      const writes = this.writes.get(prefix + key) ?? [];
      if (writes.length > 1) {
        return doubt(
          `${prefix}${key} may be given more than one value`,
          writes.slice(0, 5).map(({ at }) => at),
        );
      }
      prefix += `${key}.`;
    }
    return { write };
  }
}

interface Member {
  /** Undefined for a spread or a computed key. */
  readonly key: string | undefined;
  readonly at: Node;
  readonly value?: Node;
  readonly instance?: boolean;
}

function membersOf(node: Node): Member[] {
  switch (node.type) {
    case 'ObjectExpression':
      return node.properties.map((at) => ({
        key: at.type === 'SpreadElement' ? undefined : keyName(at.key, at.computed),
        at,
        value: at.type === 'ObjectProperty' ? at.value : undefined,
      }));
    case 'ArrayExpression': {
      const spread = node.elements.findIndex((element) => element?.type === 'SpreadElement');
      const placed = spread === -1 ? node.elements : node.elements.slice(0, spread);
      return placed.flatMap((at, index) => (at ? [{ key: String(index), at, value: at }] : []));
    }
    case 'ClassDeclaration':
    case 'ClassExpression':
      return node.body.body.flatMap((at) =>
        'value' in at && at.value
          ? [{ key: keyName(at.key, 'computed' in at && at.computed), at, value: at.value, instance: !at.static }]
          : [],
      );
    case 'TSEnumDeclaration':
      return node.members.map((at) => ({ key: keyName(at.id, false), at, value: at.initializer ?? undefined }));
    default:
      return [];
  }
}
