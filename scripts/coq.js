// Proves coq/ again and writes src/proved/extracted.js. With --check it fails if that file would change. Needs Coq 8.16.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { definitionsOf, javaScriptOf } from './coq-to-js.js';

const SOURCES = fileURLToPath(new URL('../coq', import.meta.url));
const GENERATED = fileURLToPath(new URL('../src/proved/extracted.js', import.meta.url));
const COQ_VERSION = '8.16';

const HEADER = `// Generated from coq/ by scripts/coq.js. Do not edit. It holds only this project's code, and needs no runtime.\n\n`;

/** The statement is given here once more, by its full names, so that no file of the proof can put another in its place. */
const AUDIT = `Require Regcert.Spec Regcert.Check.
Definition audited : Regcert.Spec.sound Regcert.Check.check := Regcert.Check.check_sound.
Set Printing Width 1000.
Print Assumptions audited.
`;
const EXCLUDED_MIDDLE = 'Axioms:\nClassical_Prop.classic : forall P : Prop, P \\/ ~ P';

/** Commands that leave a gap in a proof, weaken Coq's own checks, or put other code in the place of a definition. */
const FORBIDDEN =
  /\b(Admitted|admit|Axioms?|Parameters?|Conjectures?|bypass_check|Unset\s+\w+\s+Checking|Declare\s+ML|Extract\s+\w+|Extraction\s+Implicit|Extr(Ocaml|OCaml|Haskell)\w*)\b/;

class Failure extends Error {}

async function coqc(folder, ...args) {
  try {
    return (await promisify(execFile)('coqc', ['-q', '-Q', '.', 'Regcert', ...args], { cwd: folder })).stdout;
  } catch (error) {
    if (error.code === 'ENOENT') throw new Failure(`coqc is missing. Install Coq ${COQ_VERSION} (Debian 12: coq).`);
    throw new Failure(`coqc ${args.join(' ')} failed:\n${error.stderr}`);
  }
}

/** Compiles each file as soon as those that it requires are done. */
async function compile(folder, texts) {
  const jobs = new Map();
  async function compileOne(name) {
    const required = [...texts.get(name).matchAll(/^From Regcert Require \w+ (.*)\.$/gm)];
    await Promise.all(required.flatMap(([, names]) => names.split(' ')).map(compiled));
    await coqc(folder, `${name}.v`);
  }
  const compiled = (name) => jobs.get(name) ?? jobs.set(name, compileOne(name)).get(name);
  const failed = (await Promise.allSettled([...texts.keys()].map(compiled))).find(({ reason }) => reason);
  if (failed) throw failed.reason;
}

async function generate(folder) {
  const version = (await coqc(folder, '--print-version')).split(' ')[0];
  if (!version.startsWith(`${COQ_VERSION}.`)) throw new Failure(`This needs Coq ${COQ_VERSION}, and found ${version}.`);

  const files = readdirSync(SOURCES).filter((file) => file.endsWith('.v'));
  for (const file of files) cpSync(join(SOURCES, file), join(folder, file));
  const texts = new Map(files.map((file) => [file.slice(0, -2), readFileSync(join(folder, file), 'utf8')]));
  for (const [name, text] of texts) {
    if (FORBIDDEN.test(text)) throw new Failure(`coq/${name}.v must not use ${text.match(FORBIDDEN)[0]}.`);
  }
  await compile(folder, texts);

  writeFileSync(join(folder, 'Audit.v'), AUDIT);
  const assumptions = (await coqc(folder, 'Audit.v')).trim();
  if (assumptions !== EXCLUDED_MIDDLE)
    throw new Failure(`The theorem assumes more than excluded middle:\n${assumptions}`);

  // Coq's library is under the LGPL, so none of its functions may end up in the package.
  const extracted = JSON.parse(readFileSync(join(folder, 'extracted.json'), 'utf8'));
  const defined = [...texts.values()].join('\n').matchAll(/^(?:Definition|Fixpoint) (\w+)|(?:[{;] |^ {2})(\w+) : /gm);
  const ours = new Set([...defined].map(([, name, field]) => name ?? field));
  // Extraction adds a number to a name that is taken.
  const foreign = definitionsOf(extracted).filter(({ name }) => !ours.has(name.replace(/\d+$/, '')));
  if (foreign.length > 0)
    throw new Failure(`The checker uses Coq's library: ${foreign.map(({ name }) => name).join(', ')}.`);
  return HEADER + javaScriptOf(extracted, 'check');
}

const options = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'regcert-coq-'));
try {
  if (options.some((option) => option !== '--check')) throw new Failure('Usage: node scripts/coq.js [--check]');
  const program = await generate(folder);
  if (options.length === 0) writeFileSync(GENERATED, program);
  else if (program !== readFileSync(GENERATED, 'utf8')) {
    throw new Failure(
      'src/proved/extracted.js is not what coq/ gives. Run node scripts/coq.js, and commit the result.',
    );
  }
  console.log('check_sound is proved from excluded middle alone, and src/proved/extracted.js is its checker.');
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
