/** What a script exports, as far as that bears on a regex in another file. */
import type { Evaluator } from './evaluator.js';
import type { Module } from './module.js';
import { is, isPrimitive, Unknown, type Lazy } from './values.js';

export interface ExportMark {
  /** The constants in it. */
  readonly text: string;
  /** Whether it also holds functions, or values that are not known. Any edit may have changed those. */
  readonly hasCode: boolean;
}

export type ExportMarks = Map<string, ExportMark>;

const MAX_DEPTH = 4;

export function exportMarks(module: Module, evaluator: Evaluator): ExportMarks {
  const marks: ExportMarks = new Map();
  for (const [name, entries] of module.exports) {
    const constants: unknown[] = [];
    let hasCode = false;
    const describe = (lazy: Lazy, path: readonly (string | number)[]): void => {
      const value = path.length < MAX_DEPTH ? evaluator.attempt(lazy) : new Unknown('');
      if (value instanceof Unknown) hasCode = true;
      else if (isPrimitive(value)) constants.push(path, value);
      else if (is(value, 'regex')) constants.push(path, value.pattern, value.flags);
      else if (is(value, 'list')) value.items.forEach((item, index) => describe(item, [...path, index]));
      else if (is(value, 'object')) value.members.forEach((member, key) => describe(member, [...path, key]));
      else hasCode = true;
    };
    for (const entry of entries) {
      // What changes behind a re-export is traced by the search for importers.
      if ('node' in entry) describe(() => evaluator.value(entry.node, { module }), []);
      else constants.push(entry);
    }
    marks.set(name, { text: JSON.stringify(constants), hasCode });
  }
  return marks;
}

/** The names that may mean something else now, each with whether a constant in it changed rather than only code. */
export function changedExports(olds: ExportMarks = new Map(), news: ExportMarks = new Map()): Map<string, boolean> {
  const names = new Map<string, boolean>();
  for (const [name, { hasCode }] of [...olds, ...news]) {
    const isText = (olds.get(name)?.text ?? '[]') !== (news.get(name)?.text ?? '[]');
    if (isText || hasCode) names.set(name, isText);
  }
  return names;
}
