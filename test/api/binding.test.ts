import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, equiv, match, minimal, subset, unwrap } from '../../src/index.js';
import {
  a,
  ahead,
  b,
  cat,
  changed,
  eps,
  inspection,
  letters,
  noPairs,
  proves,
  refutes,
  relation,
  repeat,
  within,
} from '../conformance/builder/notation.js';
import { cases, SUITE } from '../conformance/cases.js';

const certificateOf = (outcome) => JSON.parse(unwrap(outcome).certificate);
const passes = (certificate, options) => expect(unwrap(check(certificate, options)).verdict).toBe('holds');

function unbound(certificate, options, reason) {
  expect(check(certificate, options).left).toMatchObject({
    kind: 'rejected',
    rule: 'binding',
    message: expect.stringMatching(reason),
  });
}

const machine = (transitions, accepting = ['q']) => ({
  format: 'regcert-automaton',
  version: 1,
  initial: ['p'],
  accepting,
  transitions,
});
const file = (content, name = 'm.json') => ({ name, content: JSON.stringify(content) });
const oneA = machine([['p', 'a', 'q']]);
const source = (pattern) => ({ kind: 'regex', dialect: 'js', pattern, flags: '', match: 'full' });

describe('the stored certificates of format 1', () => {
  const stored = (name) => readFileSync(join(SUITE, 'stored', name));
  const claims = JSON.parse(stored('claims.json'));

  test.each(cases.filter(({ file }) => file.startsWith('stored/')))('$file still binds', ({ file, outcome }) => {
    const name = file.slice('stored/'.length);
    expect(unwrap(check(stored(name))).verdict).toBe(outcome);
    if (claims[name] === undefined) return;
    const words = claims[name].map((word) =>
      /\.(?:json|dot)$/.test(word) ? { name: word, content: stored(word) } : word,
    );
    const options =
      words.at(-2) === '--alphabet' ? { claim: words.slice(0, -2), alphabet: words.at(-1) } : { claim: words };
    if (outcome === 'holds') passes(stored(name), options);
    else unbound(stored(name), options, /refutes this claim/);
  });
});

describe('with a claim', () => {
  const proof = certificateOf(equiv('a+', 'aa*'));

  test('the sides of equiv may be swapped, and those of subset may not', () => {
    passes(proof, { claim: ['equiv', 'aa*', 'a+'] });
    unbound(certificateOf(subset('a+', 'a*')), { claim: ['subset', 'a*', 'a+'] }, /in this order/);
  });

  test.each([
    [{ claim: ['equiv', 'a+', 'a*a'] }, /another regex as operand B/],
    [{ claim: ['equiv', 'a+', 'ext:aa*'] }, /another regex/],
    [{ claim: ['subset', 'a+', 'aa*'] }, /equiv, not subset/],
    [{ claim: ['equiv', 'a+', 'aa*'], match: 'search' }, /another match mode/],
    [{ claim: ['equiv', 'a+', 'aa*'], alphabet: 'ab' }, /another alphabet/],
    [{ claim: ['equiv', 'a+', oneA] }, /another kind of operand/],
  ])('a proof of something else fails, true as the claim may be: %j', (options, reason) =>
    unbound(proof, options, reason),
  );

  test('a proof over a smaller alphabet, or about another word, fails', () => {
    unbound(
      certificateOf(equiv('a*', '[ab]*', { alphabet: 'a' })),
      { claim: ['equiv', 'a*', '[ab]*'] },
      /another alphabet/,
    );
    unbound(certificateOf(match('a*', 'aa')), { claim: ['match', 'a*', 'a'] }, /another word/);
  });

  test('a file may be renamed, but neither changed nor stood in for', () => {
    const [aboutFile, other] = [certificateOf(equiv(file(oneA), 'a')), file(machine([['p', 'b', 'q']]))];
    passes(aboutFile, { claim: ['equiv', file(oneA, 'renamed.json'), 'a'] });
    unbound(aboutFile, { claim: ['equiv', other, 'a'] }, /other content/);
    const otherSource = certificateOf(equiv(other, 'b')).claim.operands[0].source;
    unbound(
      changed(aboutFile, 'claim.operands.0.source', otherSource),
      { claim: ['equiv', other, 'a'] },
      /not what operand A denotes/,
    );
  });

  test('minimality needs the very automaton, not one of its language', () => {
    const padded = machine([
      ['p', 'a', 'q'],
      ['r', 'a', 'q'],
    ]);
    unbound(certificateOf(minimal(oneA)), { claim: ['minimal', padded] }, /another automaton/);
  });

  test('minimality over an alphabet with a character of two units binds', () => {
    const alphabet = 'a😀';
    passes(certificateOf(minimal(oneA, { alphabet })), { claim: ['minimal', oneA], alphabet });
  });

  test('operands that stand beside the goal, and not in it, prove nothing', () => {
    const beside = changed(certificateOf(equiv('a+', 'a*')), 'claim.goals.0', { kind: 'equiv', left: 0, right: 0 });
    unbound(
      { ...beside, verdict: 'holds', evidence: [noPairs(0)] },
      { claim: ['equiv', 'a+', 'a*'] },
      /something other/,
    );
  });

  test('a claim in the place of the options is an error, not a check of nothing', () => {
    expect(check(proof, ['equiv', 'a', 'b']).left.kind).toBe('input');
  });
});

describe('alone', () => {
  test('a source that is not what its term says is rejected, and never shown', () => {
    const proof = certificateOf(equiv('a+', 'aa*'));
    for (const [field, value] of [
      ['pattern', 'secret'],
      ['pattern', '('],
      ['flags', 'i'],
      ['match', 'search'],
      ['dialect', 'textbook'],
    ]) {
      const forged = changed(proof, `claim.operands.0.source.${field}`, value);
      unbound(forged, {}, /operand A does not denote/);
      expect(check(forged).left.message).not.toContain('secret');
    }
  });

  test('a source that a reader lowers in another way today is still good', () => {
    const older = changed(certificateOf(equiv('aa*', 'aa*')), 'claim.operands.0.source.pattern', 'a+');
    passes(older);
    passes(older, { claim: ['equiv', 'a+', 'aa*'] });
  });

  test('a goal that is built from an operand is told in terms, without the operand’s text', () => {
    // The term a$ has the language of the text a, but only the term has nothing after it.
    const inside = (term, text, evidence) => {
      const certificate = proves(['empty', cat(term, b), evidence]);
      const operands = [{ term: certificate.claim.terms.at(-1)[1][0], source: source(text) }];
      return changed(certificate, 'claim.operands', operands);
    };
    const rest = cat(ahead(eps), b);
    const atEnd = relation([within([cat(a, rest)], [], [a, 1, 1]), within([rest], [])], [0, 1]);
    expect(unwrap(check(inside(cat(a, ahead(eps)), 'a', atEnd)))).toMatchObject({
      message: expect.stringContaining('‹a$b› accepts no string'),
      operands: [{ text: 'a term', confirmed: false }],
    });
  });

  test('a symbol cannot be named like a character', () => {
    const claim = {
      alphabet: [97, 97, 0x110000, 0x110000],
      symbols: ['a'],
      operands: [{ term: 0, source: source('a') }],
    };
    unbound(
      changed(refutes(['match', a, '', inspection], claim), 'claim.goals.0.word', [0x110000]),
      {},
      /could pass for a character/,
    );
  });

  test('characters must agree with the alphabet and with every word', () => {
    const claim = { alphabet: [0xd83d, 0xd83d, 0xde00, 0xde00], characters: [0x1f600, 0x1f600] };
    const accepts = (word) => proves(['match', repeat(letters(0, 0xffff), 0, null), word, inspection], claim);
    passes(changed(accepts(''), 'claim.goals.0.word', [0xd83d, 0xde00]));
    unbound(accepts('\ud83d'), {}, /not a string of its characters/);
    unbound(changed(accepts(''), 'claim.characters', [97, 97]), {}, /units of its characters/);
  });

  test('a regex is not bound over an alphabet of whole astral characters', () => {
    const claim = { alphabet: [0, 0x10ffff], operands: [{ term: 0, source: source('a') }] };
    unbound(proves(['match', a, 'a', inspection], claim), {}, /does not denote/);
  });
});
