/** Whether one word is accepted. */
import type { Kind } from './kind.js';

export const match: Kind = {
  operands: 1,
  takesWord: true,
  goals: ({ terms: [term], word }) => [{ kind: 'match', term, word }],
  sentence: ({ names: [a], holds, word }) => `${a} ${holds ? 'accepts' : 'does not accept'} ${word}`,
};
