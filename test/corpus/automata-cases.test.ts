import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { equiv, holds, match, unwrap } from '../../src/index.js';
import { corpusPath, corpusTable } from '../support/corpus.js';

const file = (folder, name, options = {}) => ({
  name,
  content: readFileSync(corpusPath('automata', folder, name)),
  ...options,
});

/** Options that a row's note calls for. */
function optionsFor({ note }) {
  const table = /\S+\.syms/.exec(note)?.[0];
  if (table !== undefined) return { symbols: readFileSync(corpusPath('automata/generated', table), 'utf8') };
  return note.includes('LOSSY') ? { sigma: 'a' } : {};
}

const expectRefusal = (operand, cause) =>
  expect(equiv(operand, 'a').left).toMatchObject({ kind: 'input', message: expect.stringMatching(cause) });

describe.each(corpusTable('automata/generated/cases.tsv'))('generated/$file', (row) => {
  const operand = file('generated', row.file, optionsFor(row));
  if (row.note.includes('Refusing this file')) {
    test('is refused', () => expectRefusal(operand, /re2c/));
    return;
  }

  test('has the language of its source', () => expect(holds(equiv(operand, `js:${row.regex}`))).toBe(true));

  test('has no other', () => expect(holds(equiv(operand, `js:(?:${row.regex})?b?`))).toBe(row.regex === '[^a]*'));

  test('without options has that language or a warning', () => {
    const { verdict, warnings } = unwrap(equiv(file('generated', row.file), `js:${row.regex}`));
    expect(verdict === 'holds' || warnings.length > 0).toBe(true);
  });

  const meant = /would mean (\S+)\./.exec(row.note)?.[1];
  if (meant !== undefined) {
    test('has the likely language on request', () =>
      expect(holds(equiv({ ...operand, likelyLabels: true }, meant))).toBe(true));
  }
});

const REFUSED = {
  'opendsa-pda.jff': /pushdown/,
  'automatarium-turing.jff': /Turing/,
  'lexer-prose-labels.jff': /--likely-labels/,
  'aalpy-mealy.dot': /Mealy/,
  'automatalib-moore.dot': /Moore/,
  'automatalib-no-start.dot': /--initial/,
  'jopenfst-transducer.att': /transducer/,
};
const WARNED = { 'opendsa-regex-labels.jff': /regexes/, 'mata-bits-negated-final.mata': /--bits/ };

test.each(corpusTable('automata/public/cases.tsv'))('public/$file', ({ file: name, language, meets }) => {
  const operand = file('public', name);
  const words = /^accepts (.*) rejects (.*)$/.exec(language);
  if (name in REFUSED) expectRefusal(operand, REFUSED[name]);
  else if (name in WARNED) expect(unwrap(equiv(operand, 'a')).warnings).toEqual([expect.stringMatching(WARNED[name])]);
  else if (words !== null) {
    for (const word of JSON.parse(words[1])) expect(holds(match(operand, word))).toBe(true);
    for (const word of JSON.parse(words[2])) expect(holds(match(operand, word))).toBe(false);
  } else if (meets.startsWith('yes')) expect(holds(equiv(operand, `js:${language}`))).toBe(true);
  else {
    const { verdict, witness, acceptedBy } = unwrap(equiv(operand, `js:${language}`));
    expect(verdict).toBe('refuted');
    expect(new RegExp(`^(?:${language})$`).test(witness)).toBe(acceptedBy === 'right');
    expect(holds(match(operand, JSON.parse(/rejects ("\w*")/.exec(meets)[1])))).toBe(false);
    expect(holds(equiv({ ...operand, likelyLabels: true }, `js:${language}`))).toBe(meets.includes('yes when'));
  }
});

test('the bit-vector sample has the language of its formulas', () => {
  const operand = file('public', 'mata-bits-negated-final.mata', { bits: 'a1,a2,a3,a4,a5' });
  expect(holds(equiv(operand, String.raw`js:[\x0e\x16]{3}[\x0e\x0f\x16\x17\x1b\x1d\x1f]*`))).toBe(true);
});
