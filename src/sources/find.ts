/** Regexes where they live: in JavaScript and TypeScript source, and in JSON and YAML schemas. */
import { InputError } from '../support/failures.js';
import { firstFew } from '../support/text.js';
import { documentFinder } from './document/finder.js';
import { parseJson } from './document/json.js';
import { parseYaml } from './document/yaml.js';
import { shown, type FoundRegex, type RegexFinder } from './found.js';
import { locator } from './positions.js';
import { scriptFinder } from './script/finder.js';

export type { FoundRegex };

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
const JSON_FILE = /\.jsonc?$/i;
const YAML_FILE = /\.ya?ml$/i;
const MAX_LISTED = 12;

/** Whether the name is that of a file which `findRegexes` reads. */
export function mayHoldRegexes(fileName: string): boolean {
  return [SCRIPT, JSON_FILE, YAML_FILE].some((kind) => kind.test(fileName));
}

export function finderFor(fileName: string, text: string): RegexFinder {
  const locate = locator(fileName, text);
  if (SCRIPT.test(fileName)) return scriptFinder(fileName, text, locate);
  if (JSON_FILE.test(fileName)) return documentFinder(parseJson(text, locate), locate);
  if (YAML_FILE.test(fileName)) return documentFinder(parseYaml(text, locate), locate);
  throw new InputError(
    `Regexes can be selected in JavaScript, TypeScript, JSON and YAML files, and ${shown(fileName)} has none of their extensions.`,
  );
}

/** Every regex of the file, in the order of the text. */
export function findRegexes(fileName: string, text: string): FoundRegex[] {
  return finderFor(fileName, text).list();
}

/** The regex that `fileName#selector` means. The result always has a source; anything less is an `InputError`. */
export function findRegex(
  fileName: string,
  text: string,
  selector: string,
  finder = finderFor(fileName, text),
): FoundRegex & { reason?: undefined } {
  const found = finder.select(selector);
  if (found?.source) return found;
  const all = finder.list();
  const selectors = all.flatMap((regex) => regex.selector ?? []);
  const isNear = (other: string): boolean => other.toLowerCase().includes(selector.toLowerCase());
  const listed = [...selectors.filter(isNear), ...selectors.filter((other) => !isNear(other))];
  const offer =
    listed.length > 0
      ? `It has ${firstFew(listed.length, (at) => `#${shown(listed[at])}`, MAX_LISTED)}.`
      : all.length > 0
        ? `No regex in it has a name of its own; the first is on line ${all[0].position.line}.`
        : 'It holds no regex at all.';
  throw new InputError(`${shown(fileName)} has no regex at #${shown(selector)}. ${offer}`);
}
