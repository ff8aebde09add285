import fc from 'fast-check';
import { expect, it } from 'vitest';
import { notationWarnings, parseRegexNotation, regexNotation } from '../../../src/formats/regex/notation.js';
import { fuzzRuns, joined, oneOf } from '../../support/regex-arbitraries.js';

it.each([
  ['/^a+$/gi', 'js', '^a+$', 'gi', 'search', false],
  [String.raw`/[/]\//`, 'js', String.raw`[/]\/`, '', 'search', false],
  ['/usr/bin', 'js', 'usr', 'bin', 'search', false],
  ['/api/v1', 'js', '/api/v1', '', 'full', true],
  ['/a/b/', 'js', '/a/b/', '', 'full', true],
  ['//', 'js', '//', '', 'full', true],
  ['/', 'js', '/', '', 'full', true],
  ['', 'js', '', '', 'full', true],
  ['https?:a', 'js', 'https?:a', '', 'full', true],
  ['js:/a/', 'js', '/a/', '', 'full', false],
  ['ext:js:a', 'ext', 'js:a', '', 'full', false],
  ['textbook:0+1', 'textbook', '0+1', '', 'full', false],
  ['posix:', 'posix', '', '', 'full', false],
])('parses %s', (text, dialect, pattern, flags, match, bare) => {
  expect(parseRegexNotation(text)).toEqual({ source: { dialect, pattern, flags, match }, bare });
});

it('lets the match mode be overridden', () => {
  expect(['/a/', 'a', 'posix:a'].map((text) => parseRegexNotation(text, 'full').source.match)).toEqual([
    'full',
    'full',
    'full',
  ]);
  expect(['a', 'posix:a'].map((text) => parseRegexNotation(text, 'search').source.match)).toEqual(['search', 'search']);
});

it('writes what it parses', () => {
  const property = fc.property(joined(oneOf('/ / a i \\ [ ] js: ext: file: -'), '', 7), (text) => {
    const { source } = parseRegexNotation(text);
    expect(parseRegexNotation(regexNotation(source)).source).toEqual(source);
  });
  fc.assert(property, { numRuns: fuzzRuns(1000) });
});

it.each(['a/b', '[/]', '', 'a\nb', '\\\n', '\\\\/'])('writes %j as a literal the way RegExp does', (pattern) => {
  expect(regexNotation({ dialect: 'js', pattern, flags: 'i', match: 'full' })).toBe(String(new RegExp(pattern, 'i')));
});

it.each(['(0+1)*', '(a+b)*abb', '(a + b)', 'a*+b', '0+1', 'ε|a', '(a∪b)*', '/api/v1'])(
  'says how %s was read',
  (text) => {
    expect(notationWarnings(text)).toEqual([expect.stringContaining('js: in front')]);
  },
);

it.each([
  'js:(0+1)*',
  '/(0+1)*/',
  'textbook:(0+1)*',
  '(a|b)+c',
  '(a+)*',
  'a+b*',
  'a+b',
  String.raw`(\d+x)*`,
  'ελα',
  '/a',
])('has no doubt about %s', (text) => {
  expect(notationWarnings(text)).toEqual([]);
});
