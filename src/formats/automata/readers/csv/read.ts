/** A transition table: a row for each state and a column for each symbol. */
import { Draft } from '../../draft.js';
import { cited, type Input, type Parsed } from '../../input.js';
import { handLabels } from '../../labels/by-hand.js';
import { rowsOf, type Row } from './rows.js';

/** A leading apostrophe is how a spreadsheet is told that "->q0" is no formula. */
const MARKED = /^'?((?:<->|<-|-{1,2}>|=>|[>→⇒⟶➔←↔*∗\s])*)(.*?)([*∗]?)$/s;
const NO_TARGET = /^(?:|-+|[–—∅ØøϕφΦ⊥]|\{\s*\}|none)$/i;
const [YES, NO] = [/^(?:y|yes|true|1|x|\*|✓|✔|->|→)$/i, /^(?:|n|no|false|0|-)$/i];
const FLAG_COLUMNS = [
  ['initial', /^(?:is.?)?(?:start|initial)(?: state)?\??$/i],
  ['accepting', /^(?:is.?)?(?:accept(?:ing|s)?|final)(?: state)?\??$/i],
] as const;

function marked(cell: string): { name: string; initial: boolean; accepting: boolean } {
  const [, before, name, after] = MARKED.exec(cell) ?? ['', '', cell, ''];
  return { name: name.trim(), initial: /[>→⇒⟶➔↔]/.test(before), accepting: /[*∗<←↔]/.test(before + after) };
}

const membersOf = (cell: string): string[] =>
  cell
    .replace(/^\{(.*)\}$/s, '$1')
    .split(/[,;]/)
    .map((member) => member.trim())
    .filter((member) => member !== '');

/** Rows may be named by sets, as after the subset construction, and a set is the same in any order. */
const keyOf = (name: string): string => (/^\{.*\}$/s.test(name) ? `{${membersOf(name).sort().join(',')}}` : name);

/** The header is the first row of full width. What stands above it is a title. */
function splitHeader(input: Input, rows: readonly Row[]): [header: Row, body: Row[]] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const at = rows.findIndex(({ cells }) => cells.length === width);
  if (width < 2 || rows.length < 2) {
    throw input.error(
      'Expected a table with a header of symbols and, below it, a row for each state.',
      rows.at(at)?.offset,
    );
  }
  const above = rows.slice(0, at);
  const names = new Set(rows.map(({ cells }) => marked(cells[0]).name));
  const isMarked = ({ cells }: Row): boolean =>
    cells.length > 1 && (marked(cells[0]).initial || marked(cells[0]).accepting);
  const hasTargets = ({ cells }: Row): boolean => cells.slice(1).some((cell) => cell !== '' && names.has(cell));
  if (at === rows.length - 1 || [...above, rows[at]].some(isMarked) || above.some(hasTargets)) {
    throw input.error(
      'This row has more cells than the header, which needs one above the states and one for each symbol.',
      rows[at].offset,
    );
  }
  const wide = above.find(({ cells }) => cells.filter((cell) => cell !== '').length > 1);
  if (wide !== undefined) input.warn(`The row ${cited(wide.cells.join(', '))} is taken for a title and skipped.`);
  return [rows[at], rows.slice(at + 1)];
}

class TableReader {
  private readonly draft: Draft;
  private readonly header: Row;
  private readonly body: readonly Row[];
  /** The first column that holds more than marks. */
  private readonly nameColumn: number;

  constructor(private readonly input: Input) {
    this.draft = new Draft(input);
    [this.header, this.body] = splitHeader(input, rowsOf(input));
    this.nameColumn = this.header.cells.findIndex((_, column) =>
      this.body.some(({ cells }) => marked(cells[column] ?? '').name !== ''),
    );
  }

  read(): Parsed {
    const { input, draft, header, body } = this;
    if (
      header.cells.some((cell) => /^(out|output)$/i.test(cell)) &&
      !body.some(({ cells }) => marked(cells[0]).accepting)
    ) {
      throw input.error(
        'This is a Moore or Mealy machine, not a finite automaton: it has an output column.',
        header.offset,
      );
    }
    if (this.nameColumn === -1) throw input.error('No row of the table names a state.', body[0].offset);
    for (const row of body) this.readState(row);
    const columns = header.cells
      .map((_, column) => column)
      .filter((column) => column > this.nameColumn && !this.readFlags(column))
      .filter((column) => header.cells[column] !== '' || body.some(({ cells }) => (cells[column] ?? '') !== ''));
    if (columns.some((column) => header.cells[column] === ''))
      throw input.error('A column has no symbol above it.', header.offset);
    const meanings = handLabels(input, draft, new Map(columns.map((column) => [header.cells[column], header.offset])));
    const labels = new Map(columns.map((column) => [column, meanings(header.cells[column], header.offset)]));
    const entered = new Set<number>();
    body.forEach(({ cells, offset }, from) =>
      cells.forEach((cell, column) => {
        for (const to of labels.has(column) ? this.targets(cell, offset) : []) {
          input.meter.tick(1);
          entered.add(to);
          for (const label of labels.get(column) ?? []) draft.addEdge(from, label, to);
        }
      }),
    );
    const note = body.find(({ cells }, state) => cells.length <= this.nameColumn + 1 && !entered.has(state));
    if (note !== undefined)
      input.warn(`The row ${cited(note.cells.join(' '))} is read as a state. If it is a note, remove it.`);
    draft.requireInitial('Put "->" before its name');
    draft.requireAccepting('Put "*" before their names');
    return { dialect: 'transition table', language: draft.finish() };
  }

  private readState({ cells, offset }: Row): void {
    const { input, draft } = this;
    const { name, initial, accepting } = marked(cells.slice(0, this.nameColumn + 1).join(''));
    if (name === '') throw input.error('This row names no state.', offset);
    if (draft.find(keyOf(name)) !== undefined) {
      throw input.error(
        `${cited(name)} has a second row. A table has one row for each state and one column for each symbol.`,
        offset,
      );
    }
    const state = draft.state(keyOf(name));
    if (initial) draft.initial.push(state);
    if (accepting) draft.accepting.push(state);
  }

  /** Reads a column such as "accepting" that holds yes and no. False for any other column. */
  private readFlags(column: number): boolean {
    const { input, draft, header } = this;
    const [key] = FLAG_COLUMNS.find(([, title]) => title.test(header.cells[column])) ?? [];
    if (key === undefined) return false;
    const values = this.body.map(({ cells }) => cells[column] ?? '');
    if (!values.some((value) => YES.test(value)) || !values.every((value) => YES.test(value) || NO.test(value)))
      return false;
    if (values.every((value) => NO_TARGET.test(value) || draft.find(value) !== undefined)) {
      if (draft[key].length > 0) return false;
      input.warn(`The column ${cited(header.cells[column])} is read as marking the ${key} states, not as a symbol.`);
    }
    values.forEach((value, state) => YES.test(value) && draft[key].push(state));
    return true;
  }

  private targets(cell: string, offset: number): number[] {
    const { input, draft } = this;
    const whole = draft.find(keyOf(marked(cell).name));
    if (whole !== undefined) return [whole];
    if (NO_TARGET.test(cell)) return [];
    const members = membersOf(cell).flatMap((member) =>
      draft.find(member) === undefined ? member.split(/\s+/) : [member],
    );
    return members.map((member) => {
      // A column of numbers with gaps is exported by some tools as 1.0, 2.0, …
      const state = draft.find(marked(member).name) ?? draft.find(member.replace(/^(\d+)\.0$/, '$1'));
      if (state !== undefined) return state;
      if (cell.includes('/'))
        throw input.error(`This is a Mealy machine, not a finite automaton: ${cited(cell)} has an output.`, offset);
      throw input.error(`The target ${cited(member)} has no row. Add one, or write "-" for no transition.`, offset);
    });
  }
}

export const readTable = (input: Input): Parsed => new TableReader(input).read();
