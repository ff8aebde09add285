/** Terms for where a pattern's matches and captures lie. Each is matched from the start of a match. */
import { memoised } from '../../support/maps.js';
import { CODE_UNITS } from '../../support/ranges.js';
import { mapSubterms, subterms } from '../../support/term-table.js';
import type { PatternBuilder } from './builder.js';
import type { Boundary } from './first-path.js';
import { Lowering } from './language.js';
import type { PathTerms } from './path-terms.js';
import { withoutReferences } from './references.js';
import { sequence, type Node, type Pattern } from './tree.js';

/** Which starts are looked at: those of one search, those of a loop over all matches, or every position. */
export type Scan = 'first' | 'all' | 'anywhere';

/** A word marks a position by adding this to every letter from there on. */
export const MARK = 0x10000;

export class MatchTerms {
  /** The span of the match. */
  readonly match: number;
  private readonly lowering: Lowering;
  private readonly terms: PathTerms;
  private readonly root: Node;
  private readonly tagged: boolean[] = [];

  constructor(
    builder: PatternBuilder,
    private readonly pattern: Pattern,
  ) {
    const { root, rules, placement, unknownMatches } = withoutReferences(builder, pattern);
    if (unknownMatches) builder.fail(unknownMatches.message, unknownMatches.at);
    const edge = (side: 'start' | 'end', ...when: string[]): Node[] =>
      when.includes(placement) ? [{ kind: 'edge', at: 0, side }] : [];
    this.root = sequence(0, [...edge('start', 'full', 'start'), root, ...edge('end', 'full')]);
    this.lowering = new Lowering(builder, rules);
    this.terms = this.lowering.firstPaths.terms;
    this.match = this.firstPath();
  }

  /** The spans from the start of the text to a position at which the scan tries to match. */
  starts(scan: Scan, sticky: boolean): number {
    const { terms, match } = this;
    if (scan === 'anywhere') return terms.all;
    const letter = terms.table.letters(CODE_UNITS);
    const found = terms.cat([this.atCharacter(this.lowering.term(this.root, 'unknown')), terms.all]);
    const skip = sticky ? terms.none : terms.cat([terms.unless(found), letter]);
    const onward = scan === 'first' ? [] : [terms.moved(match), terms.cat([terms.still(match), letter])];
    return terms.repeat(terms.alt([skip, ...onward]), 0, null);
  }

  /** The span up to the boundary, or no span if the group is unset. The group must be in no look-behind. */
  upTo(boundary: Boundary): number {
    const { terms } = this;
    /** `rest` must match from the end of the term to the end of the text. */
    const cut = (number: number, rest: number): number => {
      const term = terms.table.terms[number];
      if (number === terms.passes) return terms.look(rest);
      if (term[0] === 'alt') return terms.alt(term[1].map((member) => cut(member, rest)));
      if (term[0] === 'ahead') return terms.cat([terms.look(rest), cut(term[1], terms.all)]);
      if (term[0] !== 'cat') throw new Error('A boundary cannot be reached by going forward.');
      const at = term[1].findIndex((part) => this.isTagged(part));
      return terms.cat([...term[1].slice(0, at), cut(term[1][at], terms.cat([...term[1].slice(at + 1), rest]))]);
    };
    return cut(this.lastPass(this.firstPath(boundary), false), terms.all);
  }

  /** Asserts that the boundary is at the marked position, which may lie before the start of the match. */
  atMark(boundary: Boundary): number {
    const { terms } = this;
    const marked = terms.table.letters([MARK, 2 * MARK - 1]);
    const mark = terms.cat([
      terms.unless(terms.cat([terms.all, marked]), true),
      terms.look(terms.repeat(marked, 0, null)),
    ]);
    return terms.look(terms.cat([this.replacingTags(mark)(this.lastPass(this.firstPath(boundary), false)), terms.all]));
  }

  private firstPath(tagged?: Boundary): number {
    return this.atCharacter(this.lowering.firstPaths.of(this.root, false, tagged));
  }

  /** By code point no match starts inside a surrogate pair. */
  private atCharacter(term: number): number {
    const { pairs } = this.lowering;
    const mayStartInPair = pairs?.before(this.lowering.term(this.root, 'unknown'), 'unknown') === 'unknown';
    return mayStartInPair ? this.terms.cat([pairs.guard(), term]) : term;
  }

  /** The paths whose last tag is `passes`, with that tag alone left in them. */
  private lastPass(number: number, backward: boolean): number {
    const { terms } = this;
    const term = terms.table.terms[number];
    if (number === terms.passes) return number;
    if (number === terms.unsets || !this.isTagged(number)) return terms.none;
    if (term[0] === 'alt') return terms.alt(term[1].map((member) => this.lastPass(member, backward)));
    if (term[0] === 'ahead') return terms.look(this.lastPass(term[1], false));
    if (term[0] === 'behind')
      return terms.look(this.lastPass(term[1], this.pattern.rules.lookBehind === 'backward'), true);
    // The only repeats with tags are stars.
    const written = term[0] === 'repeat' ? [number, term[1], number] : subterms(term);
    const parts = backward ? written.toReversed() : written;
    const lastIn = (part: number, at: number): number => {
      if (part === number || !this.isTagged(part)) return terms.none;
      const later = terms.cat(parts.slice(at + 1).map(this.replacingTags(terms.none)), backward);
      if (later === terms.none) return later;
      const earlier = parts.slice(0, at).map(this.replacingTags(terms.eps));
      return terms.cat([...earlier, this.lastPass(part, backward), later], backward);
    };
    return terms.alt(parts.map(lastIn));
  }

  private readonly replacingTags = memoised((replacement: number) => {
    const { terms } = this;
    const replace = memoised((number: number): number => {
      if (!this.isTagged(number)) return number;
      if (number === terms.passes || number === terms.unsets) return replacement;
      const term = mapSubterms(terms.table.terms[number], replace);
      if (term[0] === 'alt' || term[0] === 'cat') return terms[term[0]](term[1]);
      return term[0] === 'repeat' ? terms.repeat(term[1], term[2], term[3]) : terms.table.add(term);
    });
    return replace;
  });

  private isTagged(number: number): boolean {
    const { tagged } = this;
    while (tagged.length <= number) {
      const term = this.terms.table.terms[tagged.length];
      tagged.push(term[0] === 'automaton' || subterms(term).some((part) => tagged[part]));
    }
    return tagged[number];
  }
}
