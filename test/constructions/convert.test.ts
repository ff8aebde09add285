import { describe, expect, test } from 'vitest';
import { CONVERSION_METHODS } from '../../src/constructions/methods.js';
import { check, convert, equiv, holds, prebase, unwrap } from '../../src/index.js';
import {
  ABC,
  accepts,
  anyTrees,
  automatonTrees,
  expectLanguage,
  extendedTrees,
  forAll,
  lookingTrees,
  operandOf,
  run,
  standardTrees,
  WORDS,
} from './support.js';

const built = (operand, to, method, options = ABC) => unwrap(convert(operand, { to, method, ...options }));
const automaton = (fields) => ({ format: 'regcert-automaton', version: 1, ...fields });

const INPUTS = {
  thompson: standardTrees,
  'thompson-accumulating': standardTrees,
  glushkov: standardTrees,
  mirkin: standardTrees,
  antimirov: lookingTrees,
  brzozowski: lookingTrees,
  structural: extendedTrees,
  'remove-epsilon': automatonTrees,
};
const ROUTES = Object.entries(CONVERSION_METHODS).flatMap(([to, methods]) => methods.map((method) => [to, method]));

test.each([...ROUTES, ['regex', undefined]])('to %s by %s keeps the language', (to, method) => {
  forAll([INPUTS[method] ?? anyTrees], 25, (tree) =>
    expectLanguage(built(operandOf(tree), to, method), (word) => accepts(tree, word)),
  );
});

test.each(['thompson', 'thompson-accumulating'])("%s gives Day's Example 3", (method) => {
  const { automaton, states } = built('Kl(e*)ne', 'nfa', method, {});
  expect([states, automaton.states, automaton.initial, automaton.accepting]).toEqual([11, 11, [0], [10]]);
  expect(automaton.transitions.map(([from, label, to]) => `${from}${label || '_'}${to}`).join(' ')).toBe(
    '0K1 1_2 2l3 3_4 4_5 5e6 6_4 4_7 7n8 8_9 9e10',
  );
});

test("Thompson's union, unit and zero are numbered as in Theorem 8", () => {
  const { states, accepting, transitions } = built('textbook:ε+∅', 'nfa', 'thompson').automaton;
  expect([states, accepting, transitions.join(' ')]).toEqual([4, [1, 3], '0,,1 0,,2']);
});

test("both forms of Thompson's construction give the same automaton", () => {
  forAll([standardTrees], 50, (tree) => {
    const [merged, accumulated] = ['thompson', 'thompson-accumulating'].map((method) =>
      built(operandOf(tree), 'nfa', method),
    );
    expect(accumulated.automaton).toEqual(merged.automaton);
  });
});

test('every route from a regex to a minimal DFA ends in the same automaton', () => {
  forAll([standardTrees], 6, (tree) => {
    const regex = operandOf(tree);
    const wanted = built(regex, 'min-dfa').automaton;
    for (const [to, method] of ROUTES) {
      const result = built(regex, to, method);
      for (const last of CONVERSION_METHODS['min-dfa']) {
        expect(built(result.regex ?? result.automaton, 'min-dfa', last).automaton).toEqual(wanted);
      }
    }
  });
});

test('every round trip is certified, and its certificates pass check', () => {
  forAll([anyTrees], 7, (tree) => {
    const operand = operandOf(tree);
    for (const to of ['nfa', 'dfa', 'min-dfa']) {
      const there = built(operand, to);
      expect(holds(check(there.certificate, { ...ABC, claim: ['equiv', operand, there.automaton] }))).toBe(true);
      if (to === 'min-dfa')
        expect(holds(check(there.certificate, { ...ABC, claim: ['minimal', there.automaton] }))).toBe(true);
      for (const method of CONVERSION_METHODS.regex) {
        const back = built(there.automaton, 'regex', method);
        expect(holds(check(back.certificate, { ...ABC, claim: ['equiv', there.automaton, back.regex] }))).toBe(true);
        expect(holds(equiv(operand, back.regex, ABC))).toBe(true);
      }
    }
  });
});

/** With counts unrolled, and r+ taken as one copy of r. */
function occurrences([operator, ...parts]) {
  if (operator === 'class' || operator === 'and') return 1;
  if (operator === 'repeat') return occurrences(parts[0]) * (parts[2] ?? Math.max(parts[1], 1));
  return parts.reduce((sum, part) => sum + occurrences(part), 0);
}

describe("Mirkin's prebase", () => {
  test('has at most one more expression than there are letter occurrences, as many as Glushkov has states', () => {
    forAll([standardTrees], 50, (tree) => {
      expect(unwrap(prebase(operandOf(tree), ABC)).tuple.length).toBeLessThanOrEqual(occurrences(tree) + 1);
      expect(built(operandOf(tree), 'nfa', 'glushkov').automaton.states).toBe(occurrences(tree) + 1);
    });
  });

  test('can have more expressions than distinct letters plus one', () => {
    expect(unwrap(prebase('aaa')).tuple).toEqual(['aaa', 'aa', 'a', '(?:)']);
  });

  test('satisfies its equations, and no cell holds the first expression', () => {
    forAll([standardTrees], 25, (tree) => {
      const { tuple, letters, matrix } = unwrap(prebase(operandOf(tree), ABC));
      const [rows, columns] = [tuple, letters].map((list) => list.map((each) => new RegExp(`^(?:${each})$`)));
      expect(matrix.flat(2)).not.toContain(0);
      expect(WORDS.filter((word) => rows[0].test(word))).toEqual(WORDS.filter((word) => accepts(tree, word)));
      rows.forEach((row, i) => {
        const byEquation = (word) =>
          columns.some((column, j) => column.test(word[0]) && matrix[i][j].some((k) => rows[k].test(word.slice(1))));
        expect(WORDS.slice(1).filter(byEquation)).toEqual(WORDS.slice(1).filter((word) => row.test(word)));
      });
    });
  });
});

describe('from one automaton to another', () => {
  const given = automaton({
    initial: ['p'],
    accepting: ['r', 'lost'],
    transitions: [
      ['p', '', 'q'],
      ['q', 'a', 'r'],
      ['q', 'b', 'trap'],
      ['lost', 'a', 'r'],
    ],
  });

  test('the default removes ε-moves and keeps the names', () => {
    expect(built(given, 'nfa').automaton.transitions.join(' ')).toBe('p,a,r p,b,trap q,a,r q,b,trap lost,a,r');
  });

  test('trim keeps the states of accepting runs, and dead states are never counted', () => {
    expect(built(given, 'nfa', 'trim').automaton.states).toEqual(['p', 'q', 'r']);
    expect([built(given, 'dfa').automaton.states, built(given, 'dfa').states]).toEqual([3, 2]);
    for (const to of ['nfa', 'dfa', 'min-dfa']) expect(built('a[]', to).states).toBe(0);
  });

  test('simulation merges states that are not bisimilar', () => {
    // 1 and 2 differ in the move from 2 to 5, which the move to 3 simulates.
    const edges = '0a1 0b2 1a3 2a3 2a5 3a4 3b4 5a4'.split(' ').map(([from, label, to]) => [+from, label, +to]);
    const result = built(
      automaton({ states: 6, initial: [0], accepting: [4], transitions: edges }),
      'nfa',
      'simulation',
    );
    expect(result.states).toBe(5);
  });

  test.each(['remove-epsilon', 'trim', 'simulation'])(
    'the witness of %s stays small where subsets explode',
    (method) => {
      const { automaton } = built('(a|b)*a(a|b){24}(c[])?', 'nfa', 'thompson');
      expect(JSON.parse(built(automaton, 'nfa', method).certificate).evidence[0].left.length).toBeLessThan(400);
    },
  );
});

test.each(['thompson', 'glushkov', 'mirkin', 'antimirov'])(
  'the witness of %s stays small where subsets explode',
  (method) => {
    const { certificate } = built('((a|b)*a(a|b){24}(b|ca))+', 'nfa', method);
    expect(JSON.parse(certificate).evidence[0].left.length).toBeLessThan(400);
  },
);

test.each([
  ['ext:~a', 'nfa', 'glushkov', 'a complement'],
  ['ext:a&b', 'nfa', 'thompson', 'an intersection'],
  ['a(?=b)b', 'nfa', 'mirkin', 'a look-ahead'],
  ['(?<=a)', 'nfa', 'remove-epsilon', 'a look-behind'],
  ['a\\b', 'dfa', 'structural', 'a look-around'],
  ...['thompson', 'antimirov'].map((method) => [
    automaton({ initial: [0], accepting: [], transitions: [] }),
    'nfa',
    method,
    'an automaton',
  ]),
  [automaton({ initial: [0], accepting: [], transitions: [] }), 'dfa', 'brzozowski', 'an automaton'],
])('%j to %s by %s is refused with a method that applies', (operand, to, method, obstacle) => {
  const { kind, message } = convert(operand, { to, method }).left;
  expect([kind, message]).toEqual(['input', expect.stringContaining(obstacle)]);
  expect(built(operand, to, /--method ([\w-]+)/.exec(message)[1]).verdict).toBe('holds');
});

test.each([
  [undefined, 'one of nfa, dfa'],
  [{ to: 'pda' }, 'one of nfa, dfa'],
  [{ to: 'dfa', method: 'moore' }, 'moore is a method for min-dfa'],
  [{ to: 'dfa', method: 'toString' }, 'There is no method'],
  [{ to: 'dfa', outputFormat: 'png' }, 'no output format'],
  [{ to: 'regex', outputFormat: 'dot' }, 'plain text'],
])('the options %j are refused', (options, message) => {
  expect(convert('a', options).left).toEqual({ kind: 'input', message: expect.stringContaining(message) });
});

test('a count too large to unroll or to print reaches a limit', () => {
  expect(convert('a{2000000000}a{2000000000}', { to: 'regex' }).left.kind).toBe('limit');
  expect(convert('(a{50000}){50000}', { to: 'nfa', method: 'thompson' }).left.kind).toBe('limit');
});

describe.each(['json', 'jflap', 'dot', 'att', 'mata', 'mermaid'])('written as %s', (outputFormat) => {
  test('the certificate is about the text, whatever the number of starts', () => {
    forAll([automatonTrees], 7, (tree) => {
      const operand = operandOf(tree);
      const named = { ...operand, states: [...Array(operand.states).keys()].reverse() };
      for (const [to, method] of [['nfa', 'trim'], ['nfa', 'remove-epsilon'], ['min-dfa']]) {
        const result = built(named, to, method, { outputFormat });
        const file = { name: `out.${outputFormat}`, content: result.text };
        expect(holds(check(result.certificate, { claim: ['equiv', named, file] }))).toBe(true);
        if (to === 'min-dfa') expect(holds(check(result.certificate, { claim: ['minimal', file] }))).toBe(true);
        expectLanguage(result, (word) => accepts(tree, word));
      }
    });
  });
});

describe('characters of two units', () => {
  const smiles = automaton({
    initial: [0],
    accepting: [1],
    transitions: [
      [0, '😀', 1],
      [1, '😀', 1],
    ],
  });

  test('stay one letter from automaton to automaton', () => {
    const result = built(smiles, 'min-dfa', undefined, {});
    expect([result.states, run(result.automaton, '😀😀')]).toEqual([2, true]);
    expect(holds(check(result.certificate, { claim: ['minimal', result.automaton] }))).toBe(true);
    expect(built(smiles, 'regex', undefined, {}).regex).toBe('(?:\\ud83d\\ude00)+');
  });

  test.each(ROUTES)('may be in the alphabet, to %s by %s', (to, method) => {
    const options = { alphabet: 'a😀' };
    const result = built('/^.a?$/u', to, method, options);
    expect(holds(equiv(result.regex ?? result.automaton, '(?:a|😀)a?', options))).toBe(true);
  });
});

describe('regexes for people', () => {
  test.each([
    ['ext:(a|b)*&~(.*aa.*)', '(?:a?b)*a?'],
    ['/^(?=.*\\d)(?=.*[a-z])\\w+$/', '[A-Z_]*(?:\\d[\\dA-Z_]*[a-z]|[a-z][A-Z_a-z]*\\d)\\w*'],
    ['ext:/\\*~([^]*\\*/[^]*)\\*/', '\\/\\*(?:[^*]|\\*+[^*\\/])*\\*+\\/'],
    ['ext:(<SYN>|<ACK>)&~<ACK>', 'ext:<SYN>'],
    ['[]', '[]'],
    ['js:', '(?:)'],
    ['js:a.txt', '(?:a.txt)'],
    ['js:ext:a', '(?:ext:a)'],
  ])('%s becomes %s', (operand, regex) => {
    expect(built(operand, 'regex', undefined, {}).regex).toBe(regex);
  });

  test.each([
    ['\\d{1,3}(\\.\\d{1,3}){3}', '(?:\\d{1,3}\\.){3}\\d{1,3}'],
    ['hello|help|world', 'hel(?:lo|p)|world'],
    ['(a|b)*a(a|b){5}', '[ab]*a[ab]{5}'],
    ['[a-z]{0,1200}', '[a-z]{0,1200}'],
  ])('the minimal DFA of %s reads as %s', (operand, regex) => {
    expect(built(built(operand, 'min-dfa', undefined, {}).automaton, 'regex', undefined, {}).regex).toBe(regex);
  });

  test.each([/^(?=.*a)(?=.*b)(?!.*cc).{3,}$/, /\bab?\b/, /(?<!a)b(?=c)/, /^(?!ab$)[ab]+$/m])(
    '%s behaves the same in the engine',
    (regex) => {
      expectLanguage(built(regex, 'regex', undefined, {}), (word) => regex.test(word));
    },
  );
});

test.each(['thompson', 'glushkov', 'mirkin'])(
  'the witness of %s survives counts of a body that may be empty',
  (method) => {
    const { certificate } = built('(((a|b)*a(a|b){20})?){4}', 'nfa', method);
    expect(JSON.parse(certificate).evidence[0].left.length).toBeLessThan(10_000);
  },
);
