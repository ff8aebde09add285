/** The commands that ask one question. */
import { Option, type Command } from 'commander';
import type { QuestionKind } from '../../claims/question.js';
import { PROOF_METHODS } from '../../api/methods.js';
import { ask } from '../ask.js';
import { withClaimOptions, withExamples, withMatchOptions, withOwnOptionFlag } from '../options.js';

const QUESTIONS: Record<QuestionKind, { operands: string; claim: string; examples: string[] }> = {
  equiv: {
    operands: '<A> <B>',
    claim: 'A and B accept the same strings',
    examples: [`'(a|b)*' '(a*b*)*' --cert proof.json`, `'/^\\d+$/' '/^[0-9]*$/'`, `lexer.dot '[a-z]+'`],
  },
  'same-match': {
    operands: '<A> <B>',
    claim: 'A and B find the same matches and captures',
    examples: [`'/<.+?>/g' '/<[^>]+>/g'`, `old.ts#DATE new.ts#DATE --scan first --groups year,3=2`],
  },
  subset: {
    operands: '<A> <B>',
    claim: 'B accepts every string that A accepts',
    examples: [`old.ts#EMAIL new.ts#EMAIL`],
  },
  disjoint: {
    operands: '<A> <B> [more...]',
    claim: 'no string is accepted by two of them',
    examples: [`'if|else' '[a-z]+' '\\d+'`],
  },
  empty: { operands: '<A>', claim: 'A accepts no string', examples: [`'ext:(aa)*&a(aa)*'`] },
  match: {
    operands: '<A> <word>',
    claim: 'A accepts the word',
    examples: [`'/b+/' abba`, `protocol.dot '<SYN><ACK>'`],
  },
  minimal: { operands: '<file>', claim: 'the automaton is a minimal DFA', examples: ['model.jff'] },
};

export const QUESTION_KINDS = Object.keys(QUESTIONS) as QuestionKind[];

export function addQuestion(program: Command, kind: QuestionKind): void {
  const { operands, claim, examples } = QUESTIONS[kind];
  const command = program.command(`${kind} ${operands}`).summary(claim).description(`Proves or refutes that ${claim}.`);
  if (kind !== 'match' && kind !== 'minimal') {
    command.addOption(new Option('--method <name>', 'ask for one kind of witness').choices(PROOF_METHODS));
  }
  if (kind === 'same-match') withMatchOptions(command);
  withExamples(
    withOwnOptionFlag(withClaimOptions(command)).option(
      '--report <file.html>',
      'write a page that checks the proof again in the browser',
    ),
    examples.map((example) => `${kind} ${example}`),
  ).action(async () => {
    process.exitCode = await ask(kind, (command.processedArgs as (string | string[])[]).flat(), command.opts());
  });
}
