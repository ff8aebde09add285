import { readSchema } from '../../src/diff/schema.js';
import { Evaluator } from '../../src/diff/script/evaluator.js';
import { Module } from '../../src/diff/script/module.js';
import { scriptSites } from '../../src/diff/script/sites.js';

/** The regexes of one file without imports, and no mere mentions of them. */
export function sitesIn(text, file = 'a.ts') {
  if (/\.(?:json|yaml)$/.test(file)) return readSchema(file, text, () => {})?.sites ?? [];
  const { sites } = scriptSites(new Module(file, file, text), new Evaluator(() => undefined));
  return sites.filter(({ aliasOf }) => aliasOf === undefined);
}
