/**
 * Every place where a script gives a value to a name or a dotted path. Scopes are not told apart: a name is
 * trusted only if the whole file declares it once and writes it once.
 */
import type { Node } from '@babel/types';
import { append } from '../../support/maps.js';
import { ANY_KEY, keyName, startOf, unwrapped } from './syntax.js';

export interface Write {
  readonly at: Node;
  /** Absent when the value is not written out: a parameter, an import, `+=`. */
  readonly value?: Node;
  /** For a declaration: the block in which the name has this value, from `at` on or, if `lexical`, throughout. */
  readonly block?: Node;
  readonly lexical?: boolean;
  /** Whether the declaration forbids assignment to the name. */
  readonly constant?: boolean;
  /** For an assignment: whether it may not run. */
  readonly conditional?: boolean;
}

export interface Doubt {
  readonly doubt: string;
  readonly places: readonly number[];
}

/** `holders` are the writes to the path's prefixes, shortest first. */
export type Lookup = { readonly write: Write; readonly holders: readonly (Write | undefined)[] } | Doubt;

/** Deeper properties get no name. */
const MAX_PATH_LENGTH = 1000;

export class Names {
  /** The path under which each value was written. */
  readonly pathOfValue = new Map<Node, string>();
  private readonly declarations = new Map<string, Node[]>();
  private readonly writes = new Map<string, Write[]>();
  /** The enum of each name that, inside that enum, means one of its members. */
  readonly enumOf = new Map<Node, string>();

  declare(name: string, at: Node): void {
    append(this.declarations, name, at);
  }

  isDeclared(name: string): boolean {
    return this.declarations.has(name);
  }

  writesTo(path: string): readonly Write[] {
    return this.writes.get(path) ?? [];
  }

  assign(path: string[], write: Write): void {
    const computed = path.indexOf(ANY_KEY);
    const known = computed === -1 ? path : path.slice(0, computed + 1);
    this.write(known.join('.'), computed === -1 ? write : { at: write.at });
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
    const holders: (Write | undefined)[] = [];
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
      // If the assignment does not run, what the object came with stays.
      const holder = holders.at(-1);
      if (writes.at(0)?.conditional && holder && !isSpeltOut(holder.value)) {
        return doubt(`${prefix}${key} may have another value before`, [holder.at, writes[0].at]);
      }
      holders.push(writes.at(0));
      prefix += `${key}.`;
    }
    return { write, holders: holders.slice(0, -1) };
  }
}

interface Member {
  /** Undefined for a spread or a computed key. */
  readonly key: string | undefined;
  readonly at: Node;
  readonly value?: Node;
  readonly instance?: boolean;
}

/** Whether all the members of the value stand in its text. */
export const isSpeltOut = (value: Node | undefined): boolean =>
  value !== undefined && /^(?:Object|Class)/.test(value.type) && membersOf(value).every(({ key }) => key !== undefined);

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
