/** Lowers the `js` and `ext` dialects to terms. */
import type { AST } from '@eslint-community/regexpp';
import type { MatchMode } from '../../../certificates/claims.js';
import { CODE_UNITS } from '../../../support/ranges.js';
import { abridge, visible } from '../../../support/text.js';
import { lookAhead, lookBehind, place, wordBoundary } from '../anchoring.js';
import type { PatternBuilder } from '../builder.js';
import { CODE_POINTS, LINE_ENDS, UNITS_AND_SYMBOLS, WORD } from '../sets.js';
import { CodePointTerms, type Sequel } from '../surrogates.js';
import { caseClosure, characterSet, type Mode, type SetNode } from './classes.js';
import { warnOfLookalikes } from './lookalikes.js';
import { checkFlags, parseJavaScript } from './syntax.js';

export function readJavaScript(builder: PatternBuilder, flags: string, match: MatchMode, extended: boolean): number {
  if (flags !== '') checkFlags(builder.pattern, flags);
  const { tree, symbolsAt } = parseJavaScript(builder, flags, extended);
  const unicode = /[uv]/.test(flags);
  const mode: Mode = {
    ignoreCase: flags.includes('i'),
    multiline: flags.includes('m'),
    dotAll: flags.includes('s'),
    unicode,
    unicodeSets: flags.includes('v'),
    universe: extended ? UNITS_AND_SYMBOLS : unicode ? CODE_POINTS : CODE_UNITS,
  };
  const pairs = unicode ? new CodePointTerms(builder) : undefined;
  const lowering = new Lowering(builder, pairs, extended, symbolsAt);
  if (match === 'full') return place(builder, lowering.choice(tree, mode, 'fails'), 'edge', 'edge');
  const start = flags.includes('y') ? 'edge' : 'anywhere';
  return place(builder, lowering.choice(tree, mode, 'accepts-anything'), start, 'anywhere', pairs);
}

function modified(mode: Mode, modifiers: AST.Modifiers | null): Mode {
  if (modifiers === null) return mode;
  const flag = (name: 'ignoreCase' | 'multiline' | 'dotAll'): boolean =>
    modifiers.add[name] || (mode[name] && !modifiers.remove?.[name]);
  return { ...mode, ignoreCase: flag('ignoreCase'), multiline: flag('multiline'), dotAll: flag('dotAll') };
}

function isSet(node: AST.Element): node is SetNode {
  return node.type.includes('Character');
}

class Lowering {
  private readonly sets = new Map<string, number>();

  constructor(
    private readonly builder: PatternBuilder,
    private readonly pairs: CodePointTerms | undefined,
    private readonly extended: boolean,
    private readonly symbolsAt: ReadonlyMap<number, string>,
  ) {
    if (pairs) [builder.textStart(), builder.textEnd()].forEach((anchor) => pairs.neverInPair(anchor));
  }

  choice({ alternatives }: { alternatives: AST.Alternative[] }, mode: Mode, sequel: Sequel): number {
    const members: number[] = [];
    for (const { elements } of alternatives) {
      members.push(this.extended ? this.conjunction(elements, mode) : this.sequence(elements, mode, sequel));
    }
    return this.builder.alt(members);
  }

  private sequence(elements: readonly AST.Element[], mode: Mode, sequel: Sequel): number {
    const { pairs, builder } = this;
    const parts: number[] = [];
    // By code point it goes from the right, since how an element is lowered depends on what follows it.
    for (let at = 0; at < elements.length; at++) {
      parts.push(this.element(elements[pairs ? elements.length - 1 - at : at], mode, sequel));
      if (pairs) sequel = pairs.before(parts[at], sequel);
    }
    return builder.cat(pairs ? parts.reverse() : parts);
  }

  /** The parser takes `&` and `~` for characters. `~` applies to the next element, with its quantifier. */
  private conjunction(elements: readonly AST.Element[], mode: Mode): number {
    const { builder } = this;
    const conjuncts: number[][] = [[]];
    let negations = 0;
    for (const [index, element] of elements.entries()) {
      const operand = element.type === 'Quantifier' ? element.element : element;
      const parts = conjuncts[conjuncts.length - 1];
      if (operand.raw === '&' || operand.raw === '~') {
        const lacksLeft = operand.raw === '&' && (parts.length === 0 || negations > 0);
        if (lacksLeft || operand !== element || index === elements.length - 1) {
          builder.fail(
            `This ${operand.raw} lacks an operand. Write \\${operand.raw} for the character.`,
            operand.start,
          );
        }
        if (operand.raw === '&') conjuncts.push([]);
        else negations++;
        continue;
      }
      if (negations > 0 && operand !== element) {
        const text = visible(abridge(builder.pattern.slice(element.start, element.end), 40));
        builder.warn(`~${text} was read as ~(${text}): to repeat a complement, put it in parentheses.`);
      }
      let part = this.element(element, mode, 'unknown');
      for (; negations > 0; negations--) part = builder.not(part);
      parts.push(part);
    }
    return builder.and(conjuncts.map((parts) => builder.cat(parts)));
  }

  private element(node: AST.Element, mode: Mode, sequel: Sequel): number {
    this.builder.at = node.start;
    switch (node.type) {
      case 'Group':
        return this.choice(node, modified(mode, node.modifiers), sequel);
      case 'CapturingGroup':
        return this.choice(node, mode, sequel);
      case 'Quantifier':
        return this.quantifier(node, mode, sequel);
      case 'Assertion':
        return this.assertion(node, mode);
      case 'Backreference':
        return this.builder.fail(
          `The back-reference ${visible(node.raw)} is not supported: with back-references a language need not be ` +
            'regular, and equivalence is undecidable. If the group has few values, write out one alternative for each.',
        );
      default:
        return this.set(node, mode, sequel);
    }
  }

  private quantifier({ element, min, max, raw }: AST.Quantifier, mode: Mode, sequel: Sequel): number {
    const { builder, pairs } = this;
    // A bound with hundreds of digits is parsed as Infinity too.
    const unbounded = max === Infinity && !/\d\}/.test(raw.slice(element.raw.length));
    if (pairs && unbounded && isSet(element)) {
      const { ranges, strings } = characterSet(builder, element, mode);
      const run = strings.length === 0 ? pairs.run(ranges, min, sequel) : undefined;
      if (run !== undefined) return run;
    }
    const body = this.element(element, mode, max === 1 ? sequel : 'unknown');
    builder.at = element.end;
    return builder.repeat(body, min, unbounded ? null : max);
  }

  private assertion(node: AST.Assertion, mode: Mode): number {
    const { builder, pairs } = this;
    if (node.kind === 'lookahead') return lookAhead(builder, this.choice(node, mode, 'accepts-anything'), node.negate);
    if (node.kind === 'lookbehind') return lookBehind(builder, this.choice(node, mode, 'fails'), node.negate, pairs);
    if (node.kind === 'word') {
      const boundary = wordBoundary(builder, caseClosure(builder, WORD, mode), node.negate);
      if (!node.negate) pairs?.neverInPair(boundary);
      return boundary;
    }
    const edge = node.kind === 'start' ? builder.textStart() : builder.textEnd();
    if (!mode.multiline) return edge;
    const look = node.kind === 'start' ? lookBehind : lookAhead;
    const lineEdge = look(builder, builder.alt([edge, builder.letters(LINE_ENDS)]), false);
    pairs?.neverInPair(lineEdge);
    return lineEdge;
  }

  private set(node: SetNode, mode: Mode, sequel: Sequel): number {
    const { builder, pairs } = this;
    const symbol = this.symbolsAt.get(node.start);
    if (symbol !== undefined) return builder.symbol(symbol);
    warnOfLookalikes(builder, node, this.extended);
    const key = `${+mode.ignoreCase}${+mode.dotAll}${sequel[0]}${node.raw}`;
    let term = this.sets.get(key);
    if (term === undefined) {
      const { ranges, strings } = characterSet(builder, node, mode);
      if (pairs) {
        const letter = (point: number): number => pairs.one(caseClosure(builder, [point, point], mode), 'unknown');
        const members = strings.map((string) => builder.cat(string.map(letter)));
        if (ranges.length > 0 || members.length === 0) members.push(pairs.one(ranges, sequel));
        term = builder.alt(members);
      } else {
        term = builder.letters(ranges);
      }
      this.sets.set(key, term);
    }
    return term;
  }
}
