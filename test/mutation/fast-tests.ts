/** What Stryker runs on each mutant; see stryker.config.json. */
import '../conformance/verify.test.js';
import '../certificates/decode.test.js';
import '../checker/findings.test.js';
import '../checker/budget.test.js';

export { tests } from './vitest.js';
