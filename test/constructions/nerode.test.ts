import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  check,
  convert,
  dfaToMyhill,
  holds,
  myhillToWeakNerode,
  nerode,
  nerodeToDfa,
  pump,
  unwrap,
  weakNerodeToNerode,
} from '../../src/index.js';
import { ABC, accepts, anyTrees, expectLanguage, forAll, operandOf, run, WORDS } from './support.js';

const words = fc.constantFrom(...WORDS.slice(0, 40));

describe('nerode', () => {
  test('lists every class once, by its first word', () => {
    forAll([anyTrees], 30, (tree) => {
      const result = unwrap(nerode(operandOf(tree), ABC));
      const { classes, automaton, states } = result;
      expectLanguage(result, (word) => accepts(tree, word));
      expect([classes.length, classes.filter(({ dead }) => !dead).length]).toEqual([automaton.states, states]);
      expect(states).toBe(unwrap(convert(operandOf(tree), { ...ABC, to: 'min-dfa' })).states);
      classes.forEach(({ representative, accepting }, state) => {
        const leadsThere = (word) => run({ ...automaton, accepting: [state] }, word);
        expect([...WORDS, representative].find(leadsThere)).toBe(representative);
        expect(accepting).toBe(run(automaton, representative));
      });
    });
  });

  test('separates two words by a shortest suffix, unless none does', () => {
    forAll([anyTrees, words, words], 40, (tree, u, v) => {
      const { separation, certificate } = unwrap(nerode(operandOf(tree), { ...ABC, separate: [u, v] }));
      const separates = (suffix) => accepts(tree, u + suffix) !== accepts(tree, v + suffix);
      expect([...WORDS.slice(0, 13), separation?.suffix ?? ''].find(separates)).toBe(separation?.suffix);
      if (separation === null) return;
      expect([accepts(tree, separation.accepted), accepts(tree, separation.rejected)]).toEqual([true, false]);
      expect(holds(check(certificate, { ...ABC, claim: ['match', operandOf(tree), separation.accepted] }))).toBe(true);
    });
  });

  test('takes symbols and whole characters, and refuses words that do not fit', () => {
    expect(unwrap(nerode('ext:<SYN><ACK>', { separate: [[], ['SYN']] })).separation.suffix).toEqual(['ACK']);
    const smile = {
      format: 'regcert-automaton',
      version: 1,
      initial: [0],
      accepting: [1],
      transitions: [[0, '😀', 1]],
    };
    const { classes, separation } = unwrap(nerode(smile, { separate: ['😀', ''] }));
    expect([classes.map((each) => each.representative), separation.accepted]).toEqual([['', 'a', '😀'], '😀']);
    expect(nerode('a', { ...ABC, separate: ['a', 'z'] }).left.kind).toBe('input');
    expect(nerode('a', { separate: ['a'] }).left.kind).toBe('input');
  });
});

describe("Kaiser's cycle", () => {
  test('leads from any operand to its complete minimal DFA', () => {
    forAll([anyTrees], 15, (tree) => {
      const myhill = unwrap(dfaToMyhill(operandOf(tree), ABC));
      const weak = unwrap(myhillToWeakNerode(myhill.relation));
      const exact = unwrap(weakNerodeToNerode(weak.relation));
      const dfa = unwrap(nerodeToDfa(exact.relation));
      for (const step of [myhill, weak, exact, dfa]) expectLanguage(step, (word) => accepts(tree, word));
      expect(dfa.automaton).toEqual(unwrap(nerode(operandOf(tree), ABC)).automaton);
    });
  });

  test('minimises a weak Nerode relation that is no right congruence, given by functions alone', () => {
    const thirds = (word) => parseInt(`0${word}`, 2) % 3;
    const weak = {
      alphabet: '01',
      accepts: (word) => thirds(word) === 0,
      classOf: (word) => `${thirds(word)} ${word.length === 2}`,
    };
    const { relation, index } = unwrap(weakNerodeToNerode(weak));
    expect([index, ['110', '111', '1000'].map(relation.classOf)]).toEqual([3, [0, 1, 2]]);
    expect(holds(nerodeToDfa(relation))).toBe(true);
    expect(unwrap(nerodeToDfa(weak))).toMatchObject({
      verdict: 'refuted',
      message: expect.stringContaining('are equivalent'),
    });
    expect(() => relation.classOf('2')).toThrow('outside the alphabet');
  });

  test.each([myhillToWeakNerode, weakNerodeToNerode, nerodeToDfa])(
    'refutes a relation too coarse for its language',
    (step) => {
      const coarse = { language: '(aaa)*', alphabet: 'a', classOf: (word) => word.length % 2 };
      expect(unwrap(step(coarse))).toMatchObject({ verdict: 'refuted', witness: 'aa' });
    },
  );

  test.each([
    [undefined, 'input'],
    [{ classOf: () => 0, accepts: () => true }, 'input'],
    [{ language: 'a', classOf: () => ({}) }, 'input'],
    [{ language: 'a', classOf: () => JSON.parse('') }, 'input'],
    [{ language: 'a', classOf: (word) => word.length }, 'limit'],
  ])('a faulty relation is a failure, not an exception', (relation, kind) => {
    expect(nerodeToDfa(relation, { timeout: 0.2 }).left.kind).toBe(kind);
  });
});

describe('pump', () => {
  test('finds a split exactly when the word has one', () => {
    const seen = new Set();
    forAll([anyTrees, fc.nat()], 60, (tree, pick) => {
      const dfa = unwrap(convert(operandOf(tree), { ...ABC, to: 'min-dfa' })).automaton;
      const choices = ['ab', ...WORDS.slice(1).filter((word) => run(dfa, word))];
      const word = choices[pick % choices.length];
      const pumps = (x, y, z) =>
        [...Array(dfa.states + 2).keys()].every((rounds) => run(dfa, x + y.repeat(rounds) + z));
      const possible = [...word].some((_, i) =>
        [...word].some((_, j) => i <= j && pumps(word.slice(0, i), word.slice(i, j + 1), word.slice(j + 1))),
      );
      const { verdict, x, y, z, accepted } = unwrap(pump(operandOf(tree), word, ABC));
      expect([verdict, accepted]).toEqual([possible ? 'holds' : 'refuted', accepts(tree, word)]);
      if (possible) expect([x + y + z, y !== '', pumps(x, y, z)]).toEqual([word, true, true]);
      seen.add(`${verdict} ${accepted}`);
    });
    expect(seen.size).toBe(3);
  });

  test('finds a split where no state of the minimal DFA repeats', () => {
    expect(unwrap(pump('a*|ab', 'a'))).toMatchObject({ x: '', y: 'a', z: '' });
  });

  test('never splits a character, and has nothing to pump in the empty word', () => {
    expect(unwrap(pump('[^]*', '😀')).y).toBe('😀');
    expect(pump('a*', '').left.kind).toBe('input');
    expect(unwrap(pump('a+', '')).accepted).toBe(false);
  });

  test('the certificate of a word that cannot be pumped covers every split', () => {
    const { claim } = JSON.parse(unwrap(pump('abc|bc|c', 'abc')).certificate);
    const wordsOf = (term) => {
      const [kind, body, count] = claim.terms[term];
      if (kind === 'alt') return body.flatMap(wordsOf);
      if (kind === 'repeat') return wordsOf(body).map((word) => word.repeat(count));
      if (kind !== 'cat') return [kind === 'eps' ? '' : String.fromCharCode(body[0])];
      return body.map(wordsOf).reduce((heads, rests) => heads.flatMap((head) => rests.map((rest) => head + rest)));
    };
    expect(claim.goals[1].kind).toBe('disjoint');
    expect(wordsOf(claim.goals[1].left).sort()).toEqual(['', 'a', 'aabc', 'ab', 'ababc', 'ac']);
  });
});
