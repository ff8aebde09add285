// A test runner for Stryker that keeps the fast tests loaded. Most tests take well under a millisecond, so starting
// a process or a vitest run for each mutant would cost many times more than the tests do.
import { build } from 'esbuild';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

const [PASSED, FAILED] = [0, 1];
/** How the instrumented code and the runner talk to each other. */
const stryker = (globalThis.__stryker__ ??= {});

/** A function that evaluates the code afresh and returns its tests. */
async function loader(countsCoverage) {
  const { outputFiles } = await build({
    // Stryker has moved to its instrumented copy since esbuild was loaded.
    absWorkingDir: process.cwd(),
    entryPoints: ['test/mutation/fast-tests.ts'],
    alias: { vitest: './test/mutation/vitest.ts' },
    bundle: true,
    platform: 'node',
    write: false,
    logLevel: 'error',
  });
  const code = countsCoverage ? outputFiles[0].text : outputFiles[0].text.replace(/stryCov_\w+\("[^)]*\)/g, '0');
  const evaluate = compileFunction(code, ['module', 'require']);
  return () => {
    const module = {};
    evaluate(module, createRequire(import.meta.url));
    return module.exports.tests.map((test, index) => ({ ...test, id: String(index) }));
  };
}

function faultOf(task) {
  try {
    task();
    return undefined;
  } catch (error) {
    return String(error);
  }
}

class Runner {
  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const tests = (await loader(true))().map(({ id, name, body }) => {
      stryker.currentTestId = id;
      const failureMessage = faultOf(body);
      return { id, name, status: failureMessage === undefined ? PASSED : FAILED, failureMessage, timeSpentMs: 1 };
    });
    return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, mutantActivation, testFilter, hitLimit }) {
    stryker.activeMutant = undefined;
    this.load ??= await loader(false);
    this.tests ??= this.load();
    Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    const failureMessage = faultOf(() => {
      const tests = mutantActivation === 'static' ? this.load() : this.tests;
      for (const { body } of testFilter?.map((id) => tests[id]) ?? tests) body();
    });
    return { status: failureMessage === undefined ? 'survived' : 'killed', failureMessage, killedBy: [], nrOfTests: 1 };
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', injectableClass: Runner }];
