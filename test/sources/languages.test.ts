import { describe, expect, it } from 'vitest';
import { goFinder, javaFinder, pythonFinder } from '../../src/sources/languages/finder.js';
import { locator } from '../../src/sources/positions.js';

const raw = String.raw;
const open = (finder, text) => finder(text, locator('file', text));
const python = (code) => open(pythonFinder, `import re\n${code}\n`);
const go = (code) => open(goFinder, `package p\nimport "regexp"\n${code}\n`);
const java = (code) => open(javaFinder, `import java.util.regex.Pattern;\nclass K {\n${code}\n}\n`);

/** Each case is code, and what `#R` is in it: its pattern, flags and mode, or the reason why it is refused. */
function selects(file, cases) {
  it.each(cases)('%j', (code, expected, flags = '', match = 'search') => {
    if (expected instanceof RegExp) expect(() => file(code).select('R')).toThrow(expected);
    else expect(file(code).select('R').source).toMatchObject({ pattern: expected, flags, match });
  });
}

describe('Python', () => {
  selects(python, [
    [raw`R = re.compile(r"\d" "\t\d" '\x41', re.I | re.X)`, '\\d\t\\dA', 'ix'],
    ['A = "a"\nR: re.Pattern = re.compile(f"{A}{{2}}" + "%s" % A, flags=re.ASCII)', 'a{2}a', 'a'],
    ['R = re.compile(rb"\\xff")', '\\xff', 'b'],
    ['R = re.compile("""a\r\nb""" \\\r\n "c")\r', 'a\nbc'],
    ['R = re.compile("a")\ndef f(s):\n    yield\n    return R.fullmatch(s), 4.', 'a', '', 'full'],
    ['R = re.compile("a")\nre.match(R, s)', 'a', '', 'start'],
    ['R = re.compile("a")\nR.match(s)\nR.fullmatch(s)', 'a'],
    [
      'class K:\n    def __init__(self):\n        self.R = re.compile("a")\n    def f(self):\n        self.R.match(s)',
      'a',
      '',
      'start',
    ],
    ['R = "a"\nre.fullmatch(R, s, re.S)', 'a', 's', 'full'],
    ['R = "a"', /flags are not known/],
    ['R = "a"\nre.search(R, s)\nre.search(R, s, re.I)', /different flags/],
    ...[
      'R = 1',
      'R += 1',
      'a, (b, R) = c',
      'for R in a: pass',
      'with a as R: pass',
      'with a as (b, R): pass',
      '(R := 1)',
      'def R(): pass',
      'from a import b as R',
      'def f():\n    global R\n    R = 1',
      'this.R = 1',
      'try: pass\nexcept E as R: pass',
      'match a:\n    case [R]: pass',
    ].map((code) => [`R = re.compile("a")\n${code}`, /more than one place/]),
    ['R = re.compile("a")\nfrom other import *', /import \*/],
    ['R = re.compile("a")\nglobals()["R"] = 1', /globals/],
    ['import regex as re\nR = re.compile("a")', /another module/],
    ['A = "a"\ndef f(A):\n    R = re.compile(A)', /more than one place/],
    ['class K:\n    A = "a"\n    def f(self):\n        R = re.compile(A)', /class's own/],
    ['L = ["a"]\nL.append("b")\nR = re.compile("|".join(L))', /can be changed/],
    ['R = re.compile("a", re.LOCALE)', /flag that is not supported/],
    ['R = re.compile("a", *rest)', /not spelt out/],
    ['R = re.compile(f"{a!r}")', /plain names/],
    [raw`R = re.compile("\ud83d\ude00")`, /side by side/],
    ['A = B\nB = A\nR = re.compile(A)', /through itself/],
    ['R = re.compile("a"', /cannot be parsed/],
  ]);

  it('tells names apart by their class, and lists what has no name or no value', () => {
    const file = python(
      'class A:\n    R = re.compile("a")\nclass B:\n    R = re.compile("b")\ndef f(p):\n    re.sub("c", "", p, flags=re.M)\n    re.match(p, "")',
    );
    expect(file.list()).toMatchObject([
      { selector: 'A.R', position: { line: 3 } },
      { selector: 'B.R', source: { pattern: 'b' } },
      { enclosing: 'f', source: { dialect: 'python', pattern: 'c', flags: 'm' } },
      { enclosing: 'f', reason: expect.stringMatching(/value of p/) },
    ]);
    expect(() => file.select('R')).toThrow(/Put its class or function in front/);
    expect([file.select('B.R').source.pattern, file.select('S')]).toEqual(['b', undefined]);
  });
});

describe('Go', () => {
  selects(go, [
    ['const (\n\tok = true\n\tA = `\\d`\n)\nvar R = regexp.MustCompile(A + "\\t\\xc3\\xa9")', '\\d\té'],
    ['var S, R = regexp.MustCompile("a"), regexp.MustCompile("b")', 'b'],
    ['func f() {\n\tR, err := regexp.Compile("a")\n}', 'a'],
    ['const R = "a"\nvar S = regexp.MustCompile(R)', 'a'],
    ...['R = nil', 'a, R = g()', 'g(&R)', 'for _, R = range l {}'].map((code) => [
      `var R = regexp.MustCompile("a")\nfunc f() { ${code} }`,
      /more than one place/,
    ]),
    ['func f() {\n\tR := regexp.MustCompile(A)\n\tA := "a"\n}', /name of the package/],
    ['var R = regexp.MustCompile(elsewhere)', /no constant string/],
    ['var R = regexp.MustCompilePOSIX("a")', /POSIX/],
    ['var R = regexp.MustCompile("a")\nfunc init() { R.Longest() }', /longest match/],
    ['var R = regexp.MustCompile("\\xff")', /not UTF-8/],
  ]);

  it('takes no other package for regexp', () => {
    const file = open(goFinder, 'package p\nimport regexp "example.com/pcre"\nvar R = regexp.MustCompile("a")\n');
    expect(file.list()).toMatchObject([{ reason: expect.stringMatching(/another package/) }]);
  });
});

describe('Java', () => {
  const field = 'static final Pattern R = Pattern.compile("a");';
  selects(java, [
    [
      raw`static final String A = "\\d"; Pattern R = Pattern.compile(K.A + '.' + "\101", Pattern.DOTALL | 2);`,
      '\\d.A',
      'is',
    ],
    ['Map<A, List<B>> to; Pattern R = Pattern.compile("""\n    a \n      b\\\n    c""");', 'a\n  bc'],
    [`${field} boolean f(String s) { return R.matcher(s).matches(); }`, 'a', '', 'full'],
    [`${field} void f(String s) { Matcher m = K.R.matcher(s); if (m.lookingAt()) m.group(); }`, 'a', '', 'start'],
    ['final Pattern R; K() { this.R = Pattern.compile("a"); }', 'a'],
    ['static final String R = "a"; boolean f(String s) { return s.matches(R); }', 'a', '', 'full'],
    ['Pattern R = Pattern.compile("a"); void f() { this.R = null; }', /more than one place/],
    ['String A = "a"; Pattern R = Pattern.compile(A); void f() { (A) += "b"; }', /more than one place/],
    ['Pattern R = Pattern.compile("a", Pattern.LITERAL);', /flag that is not supported/],
    [`Pattern R = Pattern.compile('a' + 'b' + "");`, /not a constant/],
    [raw`Pattern R = Pattern.compile("\u005cn");`, /the escape/],
  ]);

  it('takes no other class for Pattern', () => {
    const file = open(javaFinder, 'import com.google.re2j.Pattern;\nclass K { Pattern R = Pattern.compile("a"); }');
    expect(file.list()).toMatchObject([{ reason: expect.stringMatching(/another class/) }]);
  });
});
