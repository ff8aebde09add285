import { expect } from 'vitest';
import { equiv } from '../../src/index.js';
import { engineAccepts } from './engine.js';

/** Asks whether two `{ source, flags }` are equivalent, and replays a witness in the engine. */
export function replayedEquiv(left, right, options) {
  const regExps = [left, right].map(({ source, flags }) => new RegExp(source, flags));
  const outcome = equiv(...regExps, options);
  if (outcome._tag === 'Left') return { verdict: outcome.left.kind, message: outcome.left.message };
  const { verdict, witness, acceptedBy } = outcome.right;
  if (verdict === 'refuted') {
    const accepted = [left, right].map(({ source, flags }) =>
      engineAccepts({ pattern: source, flags, match: options.match }, witness),
    );
    expect(accepted, `${regExps.join(' and ')} on ${JSON.stringify(witness)}`).toEqual([
      acceptedBy === 'left',
      acceptedBy === 'right',
    ]);
  }
  return outcome.right;
}
