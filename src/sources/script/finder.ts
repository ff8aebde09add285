/** The regexes of a JavaScript or TypeScript file. */
import type { Node } from '@babel/types';
import { InputError } from '../../support/failures.js';
import type { WrittenRegex } from '../../formats/regex/read.js';
import { shown, type FoundRegex, type RegexFinder } from '../found.js';
import type { Locate } from '../positions.js';
import { Constants, type ConstantRegex } from './constants.js';
import { surveyScript } from './survey.js';
import { parseScript, startOf } from './syntax.js';

const sourceOf = ({ pattern, flags }: ConstantRegex): WrittenRegex => ({
  dialect: 'js',
  pattern,
  flags,
  match: 'search',
});

export function scriptFinder(fileName: string, text: string, locate: Locate): RegexFinder {
  const { names, regexes } = surveyScript(parseScript(fileName, text, locate));
  const constants = new Constants(text, names);

  function describe(node: Node, enclosing: string | undefined): FoundRegex {
    const selector = names.pathOfValue.get(node);
    const found = selector === undefined ? undefined : names.lookup(selector);
    const regex = constants.regex(node);
    return {
      ...(found && 'write' in found ? { selector } : enclosing === undefined ? {} : { enclosing }),
      position: locate(startOf(node)),
      ...(typeof regex === 'string' ? { reason: regex } : { source: sourceOf(regex) }),
    };
  }

  function select(selector: string): FoundRegex | undefined {
    const path = selector.replace(/^module\.exports(?=\.|$)/, 'exports');
    const found = names.lookup(path) ?? names.lookup(`exports.${path}`);
    if (found === undefined) return undefined;
    if ('doubt' in found) {
      const places = found.places.toSorted((a, b) => a - b).map(locate);
      const lines = [...new Set(places.map(({ line }) => line))];
      throw new InputError(
        `${shown(found.doubt)} (line${lines.length > 1 ? 's' : ''} ${lines.join(', ')}), so it is not certain ` +
          'which regex is meant. Put the regex in a constant with a name of its own.',
        places[1],
      );
    }
    const { at, value } = found.write;
    if (value && /^(?:Object|Array|Class)(?:Expression|Declaration)$/.test(value.type)) return undefined;
    const regex = value ? constants.regex(value) : 'its value does not stand in this file';
    if (typeof regex !== 'string') return { selector, position: locate(startOf(regex.node)), source: sourceOf(regex) };
    throw new InputError(
      `${shown(selector)} cannot be read without running the file: ${regex}. ` +
        'It must be a regex literal, or RegExp(…) of constant strings.',
      locate(startOf(value ?? at)),
    );
  }

  return { list: () => regexes.map(({ node, enclosing }) => describe(node, enclosing)), select };
}
