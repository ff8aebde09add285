/** Parses JSON and YAML into one kind of tree, with offsets and with duplicate keys kept. */
import type { Node } from '@babel/types';
import { InputError } from '../../support/failures.js';
import { visible } from '../../support/text.js';
import { javaScriptLibrary, yamlLibrary } from '../libraries.cjs';
import type { Locate } from './found.js';
import { startOf, withSyntaxErrors } from './script-syntax.js';

export interface Entry {
  readonly key: string;
  readonly offset: number;
  readonly value: Value;
  /** YAML's `<<`, which lends the entries of other mappings. */
  readonly merges?: boolean;
}

/** An alias is the very value that it names. The keys of a list are its indices. */
export type Value =
  | { readonly kind: 'string'; readonly offset: number; readonly text: string }
  | { readonly kind: 'mapping' | 'list'; readonly offset: number; readonly entries: Entry[] }
  | { readonly kind: 'other'; readonly offset: number };

const MAX_DEPTH = 500;

function checkDepth(depth: number, offset: number, locate: Locate): void {
  if (depth > MAX_DEPTH) throw new InputError(`The document nests more than ${MAX_DEPTH} levels deep.`, locate(offset));
}

const listOf = (offset: number, items: Value[]): Value => ({
  kind: 'list',
  offset,
  entries: items.map((value, index) => ({ key: String(index), offset: value.offset, value })),
});

/** Babel gives positions and allows comments. Strings are held to JSON's rules, where "\d" is an error. */
export function parseJson(text: string, locate: Locate): Value[] {
  if (text.trim() === '') return [];
  const refuse = (node: Node, message: string): never => {
    throw new InputError(`This is not JSON: ${message}.`, locate(startOf(node)));
  };
  const string = (node: Node): string => {
    if (node.type !== 'StringLiteral' || text[startOf(node)] !== '"') return refuse(node, 'put it in double quotes');
    try {
      return JSON.parse(text.slice(startOf(node), node.end ?? 0)) as string;
    } catch {
      return refuse(node, 'in a string write a backslash as \\\\ and a tab as \\t');
    }
  };
  const convert = (node: Node, depth: number): Value => {
    const offset = startOf(node);
    checkDepth(depth, offset, locate);
    if (node.type === 'ArrayExpression') {
      return listOf(
        offset,
        node.elements.map((item) => convert(item ?? refuse(node, 'the list has a hole'), depth + 1)),
      );
    }
    if (node.type === 'ObjectExpression') {
      const entries = node.properties.map((property) =>
        property.type === 'ObjectProperty' && !property.computed
          ? { key: string(property.key), offset: startOf(property), value: convert(property.value, depth + 1) }
          : refuse(property, 'write "key": value'),
      );
      return { kind: 'mapping', offset, entries };
    }
    const scalar = node.type === 'UnaryExpression' && node.operator === '-' ? node.argument : node;
    if (['NumericLiteral', 'BooleanLiteral', 'NullLiteral'].includes(scalar.type)) return { kind: 'other', offset };
    // Python writes these two.
    if (scalar.type === 'Identifier' && ['NaN', 'Infinity'].includes(scalar.name)) return { kind: 'other', offset };
    if (node.type !== 'StringLiteral')
      refuse(node, 'expected a string in double quotes, a number, a list or an object');
    return { kind: 'string', offset, text: string(node) };
  };
  const options = { errorRecovery: true, attachComment: false };
  const tree = withSyntaxErrors(locate, () => {
    const parsed = javaScriptLibrary().parseExpression(text, options);
    const fault = parsed.errors?.find(({ reasonCode }) => reasonCode !== 'DuplicateProto');
    if (fault) throw fault;
    return parsed;
  });
  return [convert(tree, 0)];
}

/** One value for each document of the stream. */
export function parseYaml(text: string, locate: Locate): Value[] {
  const yaml = yamlLibrary();
  const anchors = new Map<string, Value>();
  const convert = (node: unknown, depth: number, near: number): Value => {
    if (!yaml.isNode(node)) return { kind: 'other', offset: near };
    const offset = node.range?.[0] ?? near;
    checkDepth(depth, offset, locate);
    if (yaml.isAlias(node)) {
      const value = anchors.get(node.source);
      if (value) return value;
      throw new InputError(
        `The alias *${visible(node.source)} has no anchor before it. If it is text, quote it.`,
        locate(offset),
      );
    }
    const named = <Kind extends Value>(value: Kind): Kind => {
      if (node.anchor !== undefined) anchors.set(node.anchor, value);
      return value;
    };
    if (yaml.isScalar(node)) {
      // Under a tag of the author's own, such as !Ref, the text is not the value.
      const isText = typeof node.value === 'string' && ['tag:yaml.org,2002:str', '!', undefined].includes(node.tag);
      return named(isText ? { kind: 'string', offset, text: String(node.value) } : { kind: 'other', offset });
    }
    const collection = named({ kind: yaml.isMap(node) ? 'mapping' : 'list', offset, entries: [] as Entry[] });
    for (const [index, item] of node.items.entries()) {
      if (!yaml.isPair(item)) {
        const value = convert(item, depth + 1, offset);
        collection.entries.push({ key: String(index), offset: value.offset, value });
        continue;
      }
      const key = convert(item.key, depth + 1, offset);
      const plain = yaml.isScalar(item.key) && item.key.type === 'PLAIN' ? item.key.source : undefined;
      const value = convert(item.value, depth + 1, key.offset);
      collection.entries.push({
        key: key.kind === 'string' ? key.text : (plain ?? ''),
        offset: key.offset,
        value,
        merges: plain === '<<',
      });
    }
    return collection;
  };
  // YAML counts a lone carriage return as a line break, but the library does not.
  const lines = text.replace(/\r(?!\n)/g, '\n');
  const documents = withSyntaxErrors(locate, () =>
    yaml.parseAllDocuments(lines, { uniqueKeys: false, prettyErrors: false }),
  );
  return documents.map(({ errors: [error], contents }) => {
    if (error) throw new InputError(`This is not YAML: ${visible(error.message)}.`, locate(error.pos[0]));
    anchors.clear();
    return convert(contents, 0, 0);
  });
}
