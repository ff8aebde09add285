import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { regcert, regcertJson, scratchFolder } from '../support/cli.js';
import { asFile, FORGED, MINIMALITY, MISLABELLED, PROOF, REFUTATION, ring } from './samples.js';

const model = asFile(ring(['w', 'x', 'y', 'z'])).content;
const folderWith = (certificate) => ({ cwd: scratchFolder({ 'proof.json': certificate, 'model.json': model }) });
const read = ({ cwd }, name) => readFileSync(join(cwd, name), 'utf8');

describe('explain', () => {
  test('exits 0 for a valid refutation, and gives the argument as JSON', () => {
    expect(regcertJson(['explain', '-'], { input: REFUTATION })).toMatchObject({
      status: 0,
      verdict: 'refuted',
      witness: 'aa',
      goals: [{ goal: 0, evidence: 'counterexample', table: { columns: ['Step', 'Reads', 'A', 'B'] } }],
    });
  });

  test.each([FORGED, MISLABELLED])('shows and writes nothing of rejected certificate %#', (certificate) => {
    const folder = folderWith(certificate);
    expect(regcert(['explain', 'proof.json', '-o', 'report.html'], folder)).toMatchObject({ status: 1, stdout: '' });
    expect(existsSync(join(folder.cwd, 'report.html'))).toBe(false);
  });

  test('marks digests and state names until the file is given', () => {
    const folder = folderWith(MINIMALITY);
    expect(regcert(['explain', 'proof.json'], folder).stdout).toMatch(/NOT CONFIRMED[^]*state\snames/);
    expect(regcertJson(['explain', 'proof.json', 'minimal', 'model.json'], folder).caveats).toEqual([]);
  });

  test('still marks state names that are not those of the file', () => {
    const folder = { cwd: scratchFolder({ 'model.json': model }) };
    const claim = ['equiv', 'model.json', '(aaaa)*'];
    regcert([...claim, '--cert', 'proof.json'], folder);
    const input = read(folder, 'proof.json').replace('"x"', '"safe"');
    const { caveats } = regcertJson(['explain', '-', ...claim], { ...folder, input });
    expect(caveats).toEqual(['The state names of A come from the certificate, and are not confirmed.']);
  });

  test('writes the same page for the same certificate, wherever it is run', () => {
    const folder = folderWith(PROOF);
    expect(regcert(['explain', 'proof.json', '-o', 'report.html'], folder).status).toBe(0);
    const elsewhere = { input: PROOF, env: { TZ: 'Asia/Tokyo', LANG: 'de_DE.UTF-8' } };
    expect(regcert(['explain', '-', '-o', '-'], elsewhere).stdout === read(folder, 'report.html')).toBe(true);
  });

  test.each([[['-o', 'proof.json']], [['-o', 'report.pdf']], [['--rows', '0']], [['-o', '-', '--json']]])(
    'refuses %j',
    (args) => {
      const folder = folderWith(PROOF);
      expect(regcert(['explain', 'proof.json', ...args], folder).status).toBe(2);
      expect(read(folder, 'proof.json')).toBe(PROOF);
    },
  );
});

describe('drawings', () => {
  /** The texts of a well-formed SVG file. */
  function textsOf(svg) {
    const [parser, texts] = [new SaxesParser(), []];
    let element;
    parser.on('opentag', ({ name }) => (element = name));
    parser.on('closetag', () => (element = undefined));
    parser.on('text', (text) => element === 'text' && texts.push(text));
    parser.write(svg).close();
    return texts.sort();
  }

  function draw(args, files = {}) {
    const folder = { cwd: scratchFolder(files) };
    const outcome = regcert([...args, '-o', 'a.svg'], folder);
    return { ...outcome, texts: existsSync(join(folder.cwd, 'a.svg')) ? textsOf(read(folder, 'a.svg')) : undefined };
  }

  test('show draws a file, and its names stay text', () => {
    const names = ['</svg><script>', '&lt;"\\N'];
    expect(draw(['show', 'm.json'], { 'm.json': asFile(ring(names)).content }).texts).toEqual(
      [...names, 'a', 'a'].sort(),
    );
  });

  test("show draws a regex's minimal DFA, or an NFA if that is large", () => {
    expect(draw(['show', 'a|aa*'])).toMatchObject({
      stdout: expect.stringContaining('minimal DFA'),
      texts: ['0', '1', 'a', 'a'],
    });
    expect(draw(['show', '[ab]*a[ab]{30}'])).toMatchObject({ status: 0, stdout: expect.stringContaining('an NFA') });
  });

  test('convert says what its proof is about, and draws a tangled automaton too', () => {
    const { stdout, texts } = draw(['convert', '[ab]*a[ab]{6}', '--to', 'min-dfa']);
    expect(stdout).toMatch(/^Proven[^]*cannot be read back/);
    expect(texts).toHaveLength(128 + 256);
  });

  test.each([[['a', '--to', 'regex']], [['a{400}', '--to', 'dfa']]])('convert refuses to draw %j', (args) => {
    expect(draw(['convert', ...args])).toMatchObject({ status: 2, stdout: '', texts: undefined });
  });
});
