// Writes generated/engine-unicode.json: the older Unicode data that other engines use, from pinned packages.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import valueAliases from 'unicode-match-property-value-ecmascript/data/mappings.js';
import propertyAliases from 'unicode-property-aliases-ecmascript';

export const ENGINE_TABLE = 'generated/engine-unicode.json';

const JAVA_PROPERTIES = [
  'Alphabetic',
  'Ideographic',
  'Lowercase',
  'Uppercase',
  'Noncharacter_Code_Point',
  'Bidi_Mirrored',
];
/** PCRE2 has these and more, but not the two that are left out. */
const PCRE_PROPERTIES = [...new Set(propertyAliases.values())].filter(
  (name) => !/^(?:General_Category|Script.*|Changes_When_NFKC_Casefolded|Bidi_Mirrored)$/.test(name),
);
/** All names would take a megabyte. These are Latin, Greek, punctuation, common symbols and specials. */
const NAMED = [
  [0x20, 0x17f],
  [0x370, 0x3ff],
  [0x2000, 0x22ff],
  [0xfeff, 0xfeff],
  [0xfffd, 0xfffd],
];

const loader = (version) => async (path) => (await import(`@unicode/unicode-${version}/${path}.mjs`)).default;
const encode = (numbers) => numbers.map((number, at) => (number - (numbers[at - 1] ?? 0)).toString(36)).join(' ');
const encodeMap = (map) => encode([...map].filter(([from, to]) => from !== to).flat());

async function sets(load, kind, names, rename = (name) => name) {
  const table = {};
  for (const name of names ?? (await load('index'))[kind]) {
    table[rename(name)] = encode((await load(`${kind}/${name}/ranges`)).flatMap(({ begin, end }) => [begin, end - 1]));
  }
  return table;
}

async function cases(load) {
  const [lower, upper, fullUpper, common, simple] = await Promise.all(
    [
      'Simple_Case_Mapping/Lowercase',
      'Simple_Case_Mapping/Uppercase',
      'Special_Casing/Uppercase',
      'Case_Folding/C',
      'Case_Folding/S',
    ].map((path) => load(`${path}/code-points`)),
  );
  const upperText = (point) => fullUpper.get(point) ?? [upper.get(point) ?? point];
  const cased = [...new Set([...lower.keys(), ...upper.keys(), ...fullUpper.keys()])].sort((a, b) => a - b);
  const key = (point) => upperText(lower.get(point) ?? point).join();
  const least = new Map(cased.toReversed().map((point) => [key(point), point]));
  return {
    lower: encodeMap(lower),
    upper: encodeMap(upper),
    fold: encodeMap([...common, ...simple]),
    firstOfUpper: encodeMap(cased.map((point) => [point, upperText(point)[0]])),
    leastWithSameUpper: encodeMap(cased.map((point) => [point, least.get(key(point))])),
  };
}

async function versionTable(version, binary, further) {
  const load = loader(version);
  const categories = [...valueAliases.get('General_Category')].filter(([alias]) => /^[A-Z][a-zC]?$/.test(alias));
  const abbreviation = (name) => categories.find(([, full]) => full === name)[0];
  return {
    category: await sets(load, 'General_Category', undefined, abbreviation),
    script: await sets(load, 'Script'),
    binary: await sets(load, 'Binary_Property', binary),
    extensions: further === 'extensions' ? await sets(load, 'Script_Extensions') : {},
    block: further === 'block' ? await sets(load, 'Block') : {},
    cases: await cases(load),
  };
}

async function names() {
  const isListed = ([point, name]) => NAMED.some(([low, high]) => low <= point && point <= high) && !/[a-z]/.test(name);
  const all = [...(await loader('13.0.0')('Names/index'))];
  return Object.fromEntries(all.filter(isListed).map(([point, name]) => [name, point]));
}

/** Does nothing when the table was made by this script from the same packages. */
export async function writeEngineTable() {
  const inputs = createHash('sha256')
    .update(readFileSync(new URL(import.meta.url)))
    .update(readFileSync('package-lock.json'))
    .digest('hex');
  if (existsSync(ENGINE_TABLE) && JSON.parse(readFileSync(ENGINE_TABLE, 'utf8')).inputs === inputs) return;
  const table = {
    inputs,
    aliases: Object.fromEntries([...valueAliases.get('Script'), ...propertyAliases].filter(([a, b]) => a !== b)),
    names: await names(),
    '13.0.0': await versionTable('13.0.0', JAVA_PROPERTIES, 'block'),
    '14.0.0': await versionTable('14.0.0', [...PCRE_PROPERTIES, 'ASCII'], 'extensions'),
  };
  mkdirSync('generated', { recursive: true });
  const draft = `${ENGINE_TABLE}.${process.pid}`;
  writeFileSync(draft, JSON.stringify(table));
  renameSync(draft, ENGINE_TABLE);
}
