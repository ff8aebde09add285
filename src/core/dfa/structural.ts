/** Kaiser 4.6: a DFA by induction on an extended regex. Each step's result is minimised, or nesting would compound. */
import type { Term } from '../../certificates/terms.js';
import { memoised } from '../../support/maps.js';
import { NotApplicable, type Construction } from '../construction.js';
import { complement } from '../operations/complement.js';
import { concatenation } from '../operations/concatenation.js';
import { product } from '../operations/product.js';
import { repetition } from '../operations/repetition.js';
import type { Space, Subject } from '../space/space.js';
import { automatonOf, DfaBuilder, type Dfa } from './dfa.js';
import { hopcroft } from './hopcroft.js';
import { eachMove, NOWHERE, targetOf } from './moves.js';
import { powerset, subsetRelation } from './powerset.js';
import { quotient } from './quotient.js';

function loneState(accepts: boolean): Dfa {
  const builder = new DfaBuilder();
  builder.state(accepts);
  return builder.build();
}

function oneLetter(classes: readonly number[]): Dfa {
  if (classes.length === 0) return loneState(false);
  const builder = new DfaBuilder();
  builder.state(false);
  for (const on of classes) builder.move(on, 1);
  builder.state(true);
  return builder.build();
}

/** Joins halves, so that a long list costs no more than its length times its logarithm. */
function fold(parts: readonly Dfa[], join: (first: Dfa, second: Dfa) => Dfa): Dfa {
  const half = parts.length >> 1;
  return half === 0 ? parts[0] : join(fold(parts.slice(0, half), join), fold(parts.slice(half), join));
}

/** Recurses on the nesting of the regex, which the readers limit. */
function induction(subject: Subject, root: number, space: Space): Dfa {
  const small = (dfa: Dfa): Dfa => quotient(dfa, hopcroft(dfa, space)).dfa;
  const [VOID, EPS] = [loneState(false), loneState(true)];
  const joins = {
    alt: (first: Dfa, second: Dfa): Dfa => small(product(first, 'alt', second, space)),
    and: (first: Dfa, second: Dfa): Dfa => small(product(first, 'and', second, space)),
    cat: (first: Dfa, second: Dfa): Dfa => small(concatenation(first, second, space)),
  };
  function power(dfa: Dfa, count: number): Dfa {
    if (count <= 1) return count === 0 ? EPS : dfa;
    const half = power(dfa, count >> 1);
    const even = joins.cat(half, half);
    return count % 2 === 0 ? even : joins.cat(even, dfa);
  }
  function translate(entry: Term, term: number): Dfa {
    switch (entry[0]) {
      case 'eps':
        return EPS;
      case 'class':
        return oneLetter(space.alphabet.classesIn(entry[1]));
      case 'automaton':
        return small(powerset(space, space.setOf(term)).dfa);
      case 'not':
        return small(complement(dfaOf(entry[1]), space));
      case 'repeat': {
        const [body, min, max] = [dfaOf(entry[1]), entry[2], entry[3]];
        const more = max === null ? joins.alt(EPS, repetition(body, space)) : power(joins.alt(EPS, body), max - min);
        return joins.cat(power(body, min), more);
      }
      case 'ahead':
      case 'behind':
        throw new NotApplicable('a look-around, an inner anchor or a word boundary', 'powerset');
      default:
        if (entry[1].length > 0) return fold(entry[1].map(dfaOf), joins[entry[0]]);
        return entry[0] === 'and' ? small(complement(VOID, space)) : entry[0] === 'alt' ? VOID : EPS;
    }
  }
  const dfaOf = memoised((entry: number): Dfa => translate(subject.terms[entry], space.terms[entry]));
  return dfaOf(root);
}

/**
 * The automata of the parts are not in the claim, so no pair can name their states. The witness finds the terms
 * behind each state of the result instead, by running it in step with the derivatives of the regex.
 */
export function structural(subject: Subject, root: number, space: Space): Construction {
  const dfa = induction(subject, root, space);
  return {
    automaton: automatonOf(dfa, space),
    witness: () => {
      const subsets = powerset(space, space.setOf(space.terms[root]));
      const image = new Int32Array(subsets.dfa.states).fill(NOWHERE);
      image[0] = 0;
      for (let state = 0; state < image.length; state++) {
        eachMove(subsets.dfa, state, (on, target) => {
          if (target > state) image[target] = targetOf(dfa, image[state], on);
        });
      }
      return subsetRelation(space, subsets, dfa.states, image);
    },
  };
}
