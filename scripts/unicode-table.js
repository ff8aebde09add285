// Writes generated/unicode.json: the Unicode data that ECMAScript regexes use, from pinned packages.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { RegExpValidator } from '@eslint-community/regexpp';
import valueAliases from 'unicode-match-property-value-ecmascript/data/mappings.js';
import propertyAliases from 'unicode-property-aliases-ecmascript';

const VERSION = '17.0.0';
export const UNICODE_TABLE = 'generated/unicode.json';

const load = async (path) => (await import(`@unicode/unicode-${VERSION}/${path}.mjs`)).default;
const encode = (numbers) => numbers.map((number, at) => (number - (numbers[at - 1] ?? 0)).toString(36)).join(' ');
const codePoints = (text) => Array.from(text, (character) => character.codePointAt(0));

function isInEcmaScript(property) {
  const pattern = `\\p{${property}}`;
  try {
    new RegExpValidator().validatePattern(pattern, 0, pattern.length, { unicodeSets: true });
    return true;
  } catch {
    return false;
  }
}

function boundsOf(points) {
  const members = new Set(points);
  return points
    .toSorted((a, b) => a - b)
    .flatMap((point) => [...(members.has(point - 1) ? [] : [point]), ...(members.has(point + 1) ? [] : [point])]);
}

async function properties() {
  const index = await load('index');
  const table = {};
  for (const kind of ['Binary_Property', 'General_Category', 'Script', 'Script_Extensions']) {
    for (const value of index[kind]) {
      const name = kind === 'Binary_Property' ? value : `${kind}=${value}`;
      if (!isInEcmaScript(name)) continue;
      const ranges = await load(`${kind}/${value}/ranges`);
      table[name] = [encode(ranges.flatMap(({ begin, end }) => [begin, end - 1]))];
    }
  }
  for (const name of index.Sequence_Property.filter(isInEcmaScript)) {
    const strings = (await load(`Sequence_Property/${name}/index`)).map(codePoints);
    const singles = strings.filter((string) => string.length === 1).flat();
    table[name] = [boundsOf(singles), ...strings.filter((string) => string.length > 1)].map(encode);
  }
  return table;
}

function aliases() {
  const values = [...valueAliases].flatMap(([property, names]) =>
    [...names].map(([alias, value]) => [`${property}=${alias}`, `${property}=${value}`]),
  );
  return Object.fromEntries([...propertyAliases, ...values].filter(([alias, name]) => alias !== name));
}

/** The groups of characters with the same canonical form, given the forms that differ from their character. */
function caseGroups(canonical) {
  const groups = new Map();
  for (const [point, form] of canonical) {
    if (!groups.has(form)) groups.set(form, canonical.has(form) ? [] : [form]);
    groups.get(form).push(point);
  }
  return [...groups.values()].filter((group) => group.length > 1).map((group) => encode(group.sort((a, b) => a - b)));
}

/** ECMA-262, Canonicalize. */
async function cases() {
  const simple = new Map([
    ...(await load('Case_Folding/C/code-points')),
    ...(await load('Case_Folding/S/code-points')),
  ]);
  const special = await load('Special_Casing/Uppercase/code-points');
  const upper = [...(await load('Simple_Case_Mapping/Uppercase/code-points'))].filter(
    ([point, form]) =>
      (special.get(point)?.length ?? 1) === 1 && Math.max(point, form) <= 0xffff && (point < 0x80 || form >= 0x80),
  );
  return { upper: caseGroups(new Map(upper)), simple: caseGroups(simple) };
}

/** Does nothing when the table was made by this script from the same packages. */
export async function writeUnicodeTable() {
  const inputs = createHash('sha256')
    .update(readFileSync(new URL(import.meta.url)))
    .update(readFileSync('package-lock.json'))
    .digest('hex');
  if (existsSync(UNICODE_TABLE) && JSON.parse(readFileSync(UNICODE_TABLE, 'utf8')).inputs === inputs) return;
  const table = {
    version: VERSION,
    inputs,
    aliases: aliases(),
    properties: await properties(),
    cases: await cases(),
  };
  mkdirSync('generated', { recursive: true });
  const draft = `${UNICODE_TABLE}.${process.pid}`;
  writeFileSync(draft, JSON.stringify(table));
  renameSync(draft, UNICODE_TABLE);
}
