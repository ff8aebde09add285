import type { Ranges, Term } from '../certificates/terms.js';

/** Builds a flat table of terms exactly as they are written; equal entries are stored once. */
export class TermTable {
  readonly terms: Term[] = [];
  private readonly numbers = new Map<string, number>();

  add(term: Term): number {
    const key = term.join(' ');
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.terms.push(term) - 1;
      this.numbers.set(key, number);
    }
    return number;
  }

  eps(): number {
    return this.add(['eps']);
  }

  /** Matches every span. */
  all(): number {
    return this.add(['and', []]);
  }

  letters(ranges: Ranges): number {
    return this.add(['class', ranges]);
  }

  word(letters: ArrayLike<number>): number {
    return this.cat(Array.from(letters, (letter) => this.letters([letter, letter])));
  }

  alt(members: readonly number[]): number {
    return members.length === 1 ? members[0] : this.add(['alt', members]);
  }

  and(members: readonly number[]): number {
    return members.length === 1 ? members[0] : this.add(['and', members]);
  }

  cat(parts: readonly number[]): number {
    if (parts.length === 0) return this.eps();
    return parts.length === 1 ? parts[0] : this.add(['cat', parts]);
  }

  not(body: number): number {
    return this.add(['not', body]);
  }

  ahead(body: number): number {
    return this.add(['ahead', body]);
  }

  behind(body: number): number {
    return this.add(['behind', body]);
  }

  /** A `max` of null is no bound. */
  repeat(body: number, min: number, max: number | null): number {
    return this.add(['repeat', body, min, max]);
  }
}

export function subterms(term: Term): readonly number[] {
  switch (term[0]) {
    case 'eps':
    case 'class':
    case 'automaton':
      return [];
    case 'alt':
    case 'and':
    case 'cat':
      return term[1];
    default:
      return [term[1]];
  }
}

/** The same term over other subterm numbers. */
export function mapSubterms(term: Term, renumber: (subterm: number) => number): Term {
  switch (term[0]) {
    case 'eps':
    case 'class':
    case 'automaton':
      return term;
    case 'alt':
    case 'and':
    case 'cat':
      return [term[0], term[1].map((subterm) => renumber(subterm))];
    case 'repeat':
      return ['repeat', renumber(term[1]), term[2], term[3]];
    default:
      return [term[0], renumber(term[1])];
  }
}
