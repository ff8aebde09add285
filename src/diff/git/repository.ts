/** Runs git, without a shell, in one repository. */
import { spawnSync } from 'node:child_process';
import { isAbsolute, join, relative } from 'node:path';
import { InputError, LimitError } from '../../support/failures.js';

/** The user's own configuration must not hide a change, list a file that was only touched, or reshape the output. */
const SETTINGS = [
  'diff.relative=false',
  'diff.autoRefreshIndex=true',
  'grep.lineNumber=false',
  'grep.column=false',
].flatMap((setting) => ['-c', setting]);
/** With these, `:/` and the user's exclusions would mean something else. */
const PATHSPEC_MODES = /^GIT_\w+_PATHSPECS$/;
const LOCATION = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|PREFIX)$/;
const CONTENT = /^GIT_(?:INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES)$/;

type Environment = NodeJS.ProcessEnv;

interface Options {
  readonly input?: string | Uint8Array;
  readonly cwd?: string;
  readonly env?: Environment;
}

export interface Ran {
  readonly status: number | null;
  readonly output: Buffer;
  readonly complaint: string;
}

export const lineOf = (output: Buffer): string => output.toString().replace(/\r?\n$/, '');
export const fieldsOf = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1);

const without = (env: Environment, ...names: RegExp[]): Environment =>
  Object.fromEntries(Object.entries(env).filter(([name]) => !names.some((each) => each.test(name))));

/** For work in another repository than the one that a hook was started for. */
export const neutralEnvironment = (): Environment => without(process.env, PATHSPEC_MODES, LOCATION, CONTENT);

function run(words: readonly string[], options: Options): Ran {
  const { status, stdout, stderr, error } = spawnSync('git', [...SETTINGS, ...words], {
    ...options,
    maxBuffer: 2 ** 31 - 1,
  });
  const code = error !== undefined && 'code' in error ? String(error.code) : undefined;
  if (code === 'ENOBUFS') throw new LimitError('git printed over 2 GB. Give paths after the revision.');
  if (stderr === null) throw new InputError(`diff needs git, which could not be run (${code}). Install it.`);
  const [first] = stderr.toString().trim().split('\n');
  return { status, output: stdout, complaint: first.replace(/^(?:fatal|error): /, '') };
}

function outputOf(words: readonly string[], { status, output, complaint }: Ran): Buffer {
  if (status === 0) return output;
  throw new InputError(
    `git ${words[0]} failed: ${complaint}. Run diff in a git working tree, with paths that git knows.`,
  );
}

/**
 * A hook inherits GIT_DIR, under which git takes whichever folder it runs in for the top of the working tree. So the
 * folder decides, unless both variables were given in full or it lies in no repository.
 */
function environmentHere(): Environment {
  const given = without(process.env, PATHSPEC_MODES);
  if (given.GIT_DIR === undefined || isAbsolute(given.GIT_WORK_TREE ?? '')) return given;
  const unplaced = without(given, LOCATION);
  const [named, found] = [given, unplaced].map((env) => run(['rev-parse', '--absolute-git-dir'], { env }));
  if (found.status !== 0) return given;
  // The index that a hook is given holds what is being committed, but only to its own repository.
  return named.status !== 0 || named.output.equals(found.output) ? unplaced : neutralEnvironment();
}

export class Repository {
  private constructor(
    readonly top: string,
    private readonly env: Environment,
  ) {}

  static here(): Repository {
    const env = environmentHere();
    const ask = (what: string): string => lineOf(outputOf(['rev-parse'], run(['rev-parse', what], { env })));
    const top = ask('--show-toplevel');
    // Later commands run in other folders.
    return new Repository(
      top,
      env.GIT_DIR === undefined ? env : { ...env, GIT_DIR: ask('--absolute-git-dir'), GIT_WORK_TREE: top },
    );
  }

  submodule(path: string): Repository {
    return new Repository(join(this.top, path), neutralEnvironment());
  }

  /** From a path that starts at the top to one that starts at the working folder. */
  local(path: string): string {
    return relative('', join(this.top, path));
  }

  attempt(words: readonly string[], { cwd = this.top, env, input }: Options = {}): Ran {
    return run(words, { cwd, input, env: { ...this.env, ...env } });
  }

  git(words: readonly string[], options?: Options): Buffer {
    return outputOf(words, this.attempt(words, options));
  }

  /** The object that a revision names, if this clone has it. */
  resolve(revision: string, type: 'tree' | 'commit'): string | undefined {
    const verify = (name: string): string => {
      const { status, output } = this.attempt(['rev-parse', '--verify', '--quiet', name]);
      return status === 0 && /^[\da-f]+$/.test(lineOf(output)) ? lineOf(output) : '';
    };
    // In `:/text` and `HEAD:path` a suffix would count as part of the text.
    const named = revision.includes(':') ? verify(revision) : revision;
    return (named && verify(`${named}^{${type}}`)) || undefined;
  }
}
