/**
 * Where the engines differ, and where they depart from their manuals. test/engines holds these against the engines,
 * and test/formats holds our readers against these.
 */
const raw = String.raw;

/** A pattern, a text, and what a search finds in Python, Go, Java and PCRE2: the match, null, or ERROR. */
export const ERROR = Symbol('does not compile');
export const DIFFERENCES = [
  ['a$', 'a\n', 'a', null, 'a', 'a'],
  ['a$', 'a\r\n', null, null, 'a', null],
  [raw`a\Z`, 'a\n', null, ERROR, 'a', 'a'],
  ['(?m)^$', '', '', '', null, ''],
  ['^.$', '\r', '\r', '\r', null, '\r'],
  ['^.$', '😀', '😀', '😀', '😀', '😀'],
  [raw`\d`, '٣', '٣', null, null, null],
  [raw`\s`, '\v', '\v', null, '\v', '\v'],
  [raw`\v`, '\n', null, null, '\n', '\n'],
  [raw`a\b`, 'aé', null, 'a', null, 'a'],
  [raw`a\b`, 'a\u0301', 'a', 'a', null, 'a'],
  [raw`\B`, '', null, '', '', ''],
  ['(?i)k', '\u212a', '\u212a', '\u212a', null, '\u212a'],
  ['(?i)i', 'ı', 'ı', null, null, null],
  ['(?iu)ß', 'ẞ', 'ẞ', ERROR, null, ERROR],
  ['(?iu)aß', 'aẞ', 'aẞ', ERROR, 'aẞ', ERROR],
  [raw`(?i)\p{Lu}`, 'a', ERROR, 'a', 'a', null],
  ['a(?i)b|c', 'C', ERROR, 'C', 'C', 'C'],
  ['(?x)[a b]', ' ', ' ', ERROR, null, ' '],
  ['(?x)a{1, 2} # c', 'aa', null, ERROR, 'aa', null],
  ['(?U)a+', 'aa', ERROR, 'a', 'aa', 'a'],
  [raw`\0101`, 'A', null, null, 'A', null],
  [raw`\ca`, '!', ERROR, ERROR, '!', null],
  [raw`\N{DIGIT ONE}`, '1', '1', ERROR, '1', ERROR],
  [raw`\Qa.\E+`, 'a..', ERROR, 'a..', 'a..', 'a..'],
  [raw`\R\n`, '\r\n', ERROR, ERROR, '\r\n', null],
  ['[[:alpha:]]', 'z', null, 'z', null, 'z'],
  ['[a-c&&b]', 'a', 'a', 'a', null, 'a'],
  [raw`[\d-x]`, '-', ERROR, '-', '-', ERROR],
  ['a{,2}', 'aa', 'aa', null, ERROR, null],
  ['a{2}{2}', 'aaaa', ERROR, ERROR, 'aa', ERROR],
  ['(?:a{40}){40}', 'a', null, ERROR, null, null],
  ['(?P<n>a)', 'a', 'a', 'a', ERROR, 'a'],
  ['(?<n>a)', 'a', ERROR, ERROR, 'a', 'a'],
  ['(?>a|ab)c', 'abc', null, ERROR, null, null],
  ['^(?:a|ab){2}+$', 'aba', null, ERROR, null, 'aba'],
  ['(?<=a|bc)d', 'bcd', ERROR, ERROR, 'd', 'd'],
  [raw`(?<=\p{So})b`, '😀b', ERROR, ERROR, null, 'b'],
  ['(?<!^).', '😀', null, ERROR, '\ude00', null],
  [raw`^(a)?\1b`, 'b', null, ERROR, null, null],
  ['(?:a||b)*', 'ab', 'a', 'ab', 'a', 'a'],
];

/** An engine, a pattern that we refuse, a text on which the engine does not do as its manual says, and whether it matches. */
export const FAULTS = [
  ['python', '(?i)[𐐀a]', '𐐀', false],
  ['python', raw`(?a:\W)`, 'é', false],
  ['go', 'A.|[Aa]b', 'ab', false],
  ['java', '^(?:^|a){2}$', 'a', false],
  ['java', '(?<=a*b*)c', 'abc', false],
  ['java', '(?<=a.?)b', 'a😀b', false],
  ['java', raw`(?<=\B\W)b`, 'a😀b', true],
  ['java', '(?x)[a& b]', '&', false],
  ['pcre', raw`\S+\h`, 'a\xa0', false],
  ['pcre', raw`.+\R`, 'a\r', false],
  ['pcre', raw`\PL+\PN`, '!!', false],
  ['pcre', raw`[^\W\p{Lu}]`, '€', true],
  ['pcre', '[[:^alpha:][:digit:]]', '€', false],
  ['pcre', '(?=a)b?a', 'a', false],
];
