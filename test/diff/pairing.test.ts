import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findRegexes } from '../../src/sources/find.js';
import { pairAcrossFiles, pairInFile } from '../../src/diff/pairing.js';

function paired(before, after, file = 'a.js') {
  const pairs = pairInFile(findRegexes(file, before), findRegexes(file, after));
  return pairs.map((pair) => [pair.before, pair.after].map((regex) => regex?.source.pattern ?? '').join('>')).join(' ');
}

test.each([
  ['by name, in any order', 'const A = /a/, B = /b/', 'const B = /c/, A = /a/', 'b>c a>a'],
  ['swapped values', 'const A = /a/, B = /b/', 'const A = /b/, B = /a/', 'a>b b>a'],
  ['swapped arguments', 'f(/a/);\ng(/b/);', 'f(/b/);\ng(/a/);', 'a>b b>a'],
  ['swapped on one line', 'f(/a/, /b/);', 'f(/b/, /a/);', 'a>b b>a'],
  [
    'swapped between functions',
    'function f() { x(/a/) }\nfunction g() { x(/b/) }',
    'function f() { y(/b/) }\nfunction g() { y(/a/) }',
    'a>b b>a',
  ],
  ['reordered lines', 'f(/a/);\ng(/b/);', 'g(/b/);\nf(/a/);', 'b>b a>a'],
  ['an insertion before an edit', 'f(/a/);\nf(/b/);', 'f(/n/);\nf(/a/);\nf(/c/);', '>n a>a b>c'],
  ['renamed', 'const A = /a/', 'const N = /n/, B = /a/', '>n a>a'],
  ['renamed and edited in place', 'const A = /a/, K = /k/', 'const B = /b/, K = /k/', 'a>b k>k'],
  ['one into two', 'const A = /a/', 'const B = /b/, C = /c/', '>b >c a>'],
])('%s', (_, before, after, expected) => expect(paired(before, after)).toBe(expected));

test('in a schema only the pointer pairs', () => {
  expect(paired('a: { pattern: x }', 'b: { pattern: x }', 's.yaml')).toBe('>x x>');
  expect(paired('patternProperties: { x: {}, y: {} }', 'patternProperties: { y: {}, z: {} }', 's.yaml')).toBe(
    'y>y x>z',
  );
});

test('every regex stands in exactly one pair', () => {
  const line = fc.tuple(
    fc.constantFrom('f', 'g', 'A = ', 'o.b = '),
    fc.constantFrom('/a/', '/b/', '/b/i', 'RegExp(x)'),
  );
  const script = fc
    .array(line, { maxLength: 6 })
    .map((lines) => lines.map(([start, regex]) => `${start}(${regex});`).join('\n'));
  fc.assert(
    fc.property(fc.array(fc.tuple(script, script), { maxLength: 3 }), (texts) => {
      const files = texts.map((sides, at) => sides.map((text) => findRegexes(`${at}.js`, text)));
      const pairs = pairAcrossFiles(files.flatMap(([before, after]) => pairInFile(before, after)));
      const listed = pairs.flatMap(({ before, after }) => [before, after]).filter(Boolean);
      expect([listed.length, new Set(listed).size]).toEqual([files.flat(2).length, files.flat(2).length]);
    }),
  );
});
