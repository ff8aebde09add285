/** The `.mata` format: `@NFA-explicit` and `@NFA-bits`. */
import { EPSILON } from '../../certificates/terms.js';
import { IntList } from '../../support/int-list.js';
import { unite } from '../../support/ranges.js';
import { Draft } from './draft.js';
import { Fields } from './fields.js';
import { cited, type Input, type Parsed } from './input.js';
import { BitFormulas, isFalse, isTrue } from './mata-bits.js';

/** The Mata library writes ε as the largest symbol number. */
export const LIBRARY_EPSILON = '4294967295';
const TOKEN = /"(?:[^"\\]|\\.)*"|[&|!()]|[^\s&|!()"]+|"/g;

const isOperator = (token: string): boolean => token.length === 1 && '&|!()'.includes(token);
const unquoted = (token: string): string =>
  token.length > 1 && token.startsWith('"') ? token.slice(1, -1).replace(/\\(["\\])/g, '$1') : token;

class MataReader {
  private readonly draft: Draft;
  private readonly fields: Fields;
  /** For names such as q17, the state by its number, which is much faster than by its name. */
  private readonly numbered = new IntList();
  /** Labels wait for the end, since `%Epsilon` may follow the transitions. */
  private readonly labelNumbers = new Map<string, number>();
  private readonly labelTexts: { tokens: string[]; offset: number }[] = [];
  private readonly epsilons = new Set<string>();
  private readonly stateSets: { key: 'initial' | 'accepting'; except: Set<number> }[] = [];
  private section: string | undefined;
  private hasInitialLine = false;

  constructor(private readonly input: Input) {
    this.draft = new Draft(input);
    this.fields = new Fields(input.text);
  }

  read(): Parsed {
    const { input, draft, fields } = this;
    while (fields.nextLine()) {
      input.meter.tick(1);
      if (fields.count > 0 && !this.readPlainTransition()) this.readLine();
    }
    if (this.section === undefined) throw input.error('A .mata file begins with a line such as @NFA-explicit.');
    for (const { key, except } of this.stateSets) {
      for (let state = 0; state < draft.states; state++) if (!except.has(state)) draft[key].push(state);
    }
    if (!this.hasInitialLine) {
      draft.listAllStates();
      draft.requireInitial('Add a line such as "%Initial q0"');
    }
    const labels = this.section === '@NFA-bits' ? this.bitLabels() : this.explicitLabels();
    const { label } = draft.build();
    for (let edge = 0; edge < label.length; edge++) label[edge] = labels[label[edge]];
    return { dialect: `.mata (${this.section})`, language: draft.finish() };
  }

  /** The commonest line, "q1 a q2" with a label seen before, read without making strings of the states. */
  private readPlainTransition(): boolean {
    const { fields } = this;
    if (fields.count !== 3) return false;
    const label = this.labelNumbers.get(fields.field(1));
    const from = this.numberOf(0);
    const to = this.numberOf(2);
    if (label === undefined || from === -1 || to === -1) return false;
    this.draft.addEdge(this.numberedState(from), label, this.numberedState(to));
    return true;
  }

  private numberOf(field: number): number {
    const { fields } = this;
    const { text } = fields;
    const start = fields.start(field);
    const leadingZero = text.charCodeAt(start + 1) === 0x30 && fields.end(field) > start + 2;
    const number = text.charCodeAt(start) === 0x71 && !leadingZero ? fields.natural(field, 1) : -1;
    return number < text.length ? number : -1;
  }

  private numberedState(number: number): number {
    const { numbered } = this;
    numbered.padTo(number + 1, -1);
    if (numbered.items[number] === -1) numbered.items[number] = this.draft.unlistedState(`q${number}`);
    return numbered.items[number];
  }

  private state(token: string): number {
    const name = unquoted(token);
    const number = /^q(0|[1-9]\d{0,8})$/.test(name) ? Number(name.slice(1)) : Infinity;
    return number < this.input.text.length ? this.numberedState(number) : this.draft.state(name);
  }

  private readLine(): void {
    const { input, fields } = this;
    const offset = fields.start(0);
    if (input.text[offset] === '#') return;
    const pieces = [input.text.slice(offset, fields.lineEnd).trimEnd()];
    while (pieces[pieces.length - 1].endsWith('\\') && fields.nextLine()) {
      pieces.push(pieces.splice(-1)[0].slice(0, -1), input.text.slice(fields.lineStart, fields.lineEnd).trimEnd());
    }
    const tokens: string[] = pieces.join(' ').match(TOKEN) ?? [];
    // A "#" where a transition has its symbol is that symbol.
    const comment = tokens.findIndex((token, at) => token.startsWith('#') && (at > 2 || /^[%@]/.test(tokens[0])));
    if (comment !== -1) tokens.length = comment;
    if (tokens.length === 0) return;
    if (tokens.includes('"')) throw input.error('A quotation mark on this line is not closed.', offset);
    if (tokens[0].startsWith('@')) this.readHeader(tokens[0], offset);
    else if (this.section === undefined) throw input.error('Expected a header such as @NFA-explicit.', offset);
    else if (tokens[0].startsWith('%')) this.readKey(tokens[0].slice(1), tokens.slice(1), offset);
    else this.readTransition(tokens, offset);
  }

  private readHeader(header: string, offset: number): void {
    let fault: string | undefined;
    if (this.section !== undefined) fault = 'The file holds several automata. Put each in a file of its own.';
    else if (header.startsWith('@AFA')) fault = 'This is an alternating automaton. Convert it to an NFA first.';
    else if (/^@(NFT|LVLFA)/.test(header)) fault = 'This is a transducer, not an automaton.';
    else if (!/^@(NFA-bits|[ND]FA(-explicit)?)$/.test(header)) {
      fault = `${cited(header)} cannot be read: only @NFA-explicit and @NFA-bits can.`;
    }
    if (fault !== undefined) throw this.input.error(fault, offset);
    this.section = header;
  }

  private readKey(key: string, values: readonly string[], offset: number): void {
    if (key === 'Initial' || key === 'Final') {
      this.hasInitialLine ||= key === 'Initial';
      this.readStateSet(key === 'Initial' ? 'initial' : 'accepting', values, offset);
    } else if (key === 'States' || key === 'States-enum') for (const value of values) this.state(value);
    else if (key === 'Epsilon' && this.section !== '@NFA-bits') {
      for (const symbol of this.choices(values, offset)) this.epsilons.add(symbol);
    } else if (/^(Tracks|Levels)/.test(key)) throw this.input.error('This is a transducer, not an automaton.', offset);
    else if (!/^(Name$|States-|Alphabet|Symbol-Vars$)/.test(key)) {
      throw this.input.error(`The key ${cited(`%${key}`)} is not supported here, and may change the language.`, offset);
    }
  }

  /** A list or disjunction names the members; a conjunction of negations names the states left out. */
  private readStateSet(key: 'initial' | 'accepting', values: readonly string[], offset: number): void {
    const names = values.filter((token) => !isOperator(token) && !isTrue(token) && !isFalse(token));
    const shape = values
      .map((token) => (isOperator(token) ? token : isTrue(token) ? 'T' : isFalse(token) ? 'F' : 'q'))
      .join('');
    const flat = shape.includes('!(') ? shape : shape.replace(/[()]/g, '');
    const states = names.map((name) => this.state(name));
    if (!/[^qF|]/.test(flat)) for (const state of states) this.draft[key].push(state);
    else if (flat.split('&').every((part) => part === '!q' || part === 'T') || /^!\([q|]+\)$/.test(flat)) {
      this.stateSets.push({ key, except: new Set(states) });
    } else {
      throw this.input.error('Write these states as a list, as "q0 | q1" or as "!q0 & !q1".', offset);
    }
  }

  private readTransition(tokens: readonly string[], offset: number): void {
    const [from, to] = [tokens[0], tokens[tokens.length - 1]];
    if (tokens.length < 3 || isOperator(from) || isOperator(to)) {
      throw this.input.error('Expected a transition of the form "source symbol target".', offset);
    }
    const label = tokens.slice(1, -1);
    const text = label.join(' ');
    if (!this.labelNumbers.has(text)) this.labelNumbers.set(text, this.labelTexts.push({ tokens: label, offset }) - 1);
    this.draft.addEdge(this.state(from), this.labelNumbers.get(text) ?? 0, this.state(to));
  }

  private choices(tokens: readonly string[], offset: number): string[] {
    const symbols = tokens.length === 1 ? tokens : tokens.filter((token) => !['(', ')', '|'].includes(token));
    if (symbols.some((token) => (tokens.length > 1 && isOperator(token)) || /^(\\[a-z]+|""|\[.+-.+\])$/.test(token))) {
      throw this.input.error('In @NFA-explicit a label is one symbol, or several joined by "|".', offset);
    }
    return symbols.map(unquoted);
  }

  private explicitLabels(): number[] {
    const { input, draft } = this;
    const single = (symbol: string): number => {
      if (this.epsilons.has(symbol)) return EPSILON;
      if (symbol !== LIBRARY_EPSILON || this.epsilons.size > 0) return draft.tokenLabel(symbol);
      input.warn(`The symbol ${symbol} reads nothing, as in the Mata library. A %Epsilon line overrules that.`);
      return EPSILON;
    };
    return this.labelTexts.map(({ tokens, offset }) => {
      const labels = this.choices(tokens, offset).map(single);
      if (tokens.length === 1) return labels[0];
      if (labels.includes(EPSILON) || labels.length !== tokens.filter((token) => token === '|').length + 1) {
        throw input.error('Expected a transition of the form "source symbol target".', offset);
      }
      return draft.labelFor(unite(labels.map((label) => draft.labels[label])));
    });
  }

  private bitLabels(): number[] {
    const formulas = new BitFormulas(this.input);
    return this.labelTexts.map(({ tokens, offset }) => this.draft.labelFor(formulas.letters(tokens, offset)));
  }
}

export const readMata = (input: Input): Parsed => new MataReader(input).read();
