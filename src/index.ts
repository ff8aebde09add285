/** The entry point `regcert`. Whatever is exported here is kept in every later release. */
export type { Word } from './api/claims/words.js';
export { convert } from './api/constructions/convert.js';
export { dfaToMyhill, myhillToWeakNerode, nerodeToDfa, weakNerodeToNerode } from './api/constructions/cycle.js';
export type { RelationResult } from './api/constructions/cycle.js';
export type { ConversionMethod, Target } from './api/constructions/methods.js';
export {
  complement,
  concatenation,
  difference,
  intersection,
  leftQuotient,
  rightQuotient,
  star,
  symmetricDifference,
  union,
} from './api/constructions/operations.js';
export type { AutomatonResult, BuildOptions, RegexResult } from './api/constructions/results.js';
export type { WordRelation } from './api/constructions/tabulation.js';
export { nerode, prebase, pump } from './api/constructions/theory.js';
export type { NerodeOptions, NerodeResult, PrebaseResult, PumpResult } from './api/constructions/theory.js';
export type { OperandSummary } from './api/describe/operands.js';
export { RegcertError, unwrap, type Failure } from './api/failure.js';
export type { FileOperand, Operand } from './api/operands.js';
export { check, disjoint, empty, equiv, holds, match, minimal, subset } from './api/questions.js';
export type { CheckOptions, Options, ProofOptions, Statement } from './api/questions.js';
export type { Result } from './api/result.js';
export type { AutomatonJson } from './formats/automata/json-format.js';
