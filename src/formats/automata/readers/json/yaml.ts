/** YAML text to a value. */
import { visible } from '../../../../support/text.js';
import { yamlLibrary } from '../../../libraries.cjs';
import type { Input } from '../../input.js';
import { wordsIn } from './fields.js';
import { repeatedKey } from './syntax.js';

/** Under the `failsafe` schema every scalar is text as written, so that `01`, `no` and `1e3` stay names. */
export function parseYaml(input: Input, schema: 'failsafe' | 'core'): unknown {
  const yaml = yamlLibrary();
  input.meter.reserve(100 * input.text.length);
  input.meter.tick(input.text.length);
  const document = yaml.parseDocument(input.text, {
    schema,
    prettyErrors: false,
    uniqueKeys: false,
    logLevel: 'error',
  });
  const fault = document.errors.at(0) ?? document.warnings.at(0);
  if (fault?.code === 'MULTIPLE_DOCS') {
    throw input.error('The file holds several documents. Put each in a file of its own.', fault.pos[0]);
  }
  if (fault !== undefined) throw input.error(`This is not valid YAML: ${visible(fault.message)}.`, fault.pos[0]);

  const valueOf = (node: unknown): unknown => {
    if (yaml.isAlias(node)) throw input.error('Aliases are not read. Write the value out.', node.range?.[0]);
    if (yaml.isSeq(node)) return node.items.map(valueOf);
    if (!yaml.isMap(node)) return yaml.isScalar(node) ? node.value : null;
    const bare = node.items.filter(({ value }) => value === null);
    // "{p, q}" is a map without values to YAML, and a set to its author.
    if (bare.length > 0 && bare.length === node.items.length) return bare.map(({ key }) => valueOf(key));
    if (bare.length > 0)
      throw input.error('A key in this map has no value. Write several targets as [p, q].', node.range?.[0]);
    const fields = new Map<string, unknown>();
    for (const { key, value } of node.items) {
      const name = wordsIn(valueOf(key)).join();
      if (fields.has(name)) throw input.error(repeatedKey(name), yaml.isNode(key) ? key.range?.[0] : undefined);
      fields.set(name, valueOf(value));
    }
    return Object.fromEntries(fields);
  };
  return valueOf(document.contents);
}
