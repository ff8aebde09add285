// The files of the suite, apart from those in stored/.
import { binding, FILES } from './binding.js';
import { corners } from './corners.js';
import { derivativeRows } from './derivatives.js';
import { format } from './format.js';
import { goalCases } from './goals.js';
import { normalForms } from './normal-forms.js';
import { written } from './notation.js';
import { relations } from './relations.js';

const folders = {
  format,
  'normal-forms': normalForms,
  derivatives: derivativeRows,
  relations,
  goals: goalCases,
  corners,
};

const bytesOf = (content) => Buffer.from(content.format === undefined ? content : written(content));

/** The entries of index.json, each with its file's `bytes`. */
export const built = Object.entries(folders).flatMap(([folder, cases]) =>
  cases.flatMap(([name, good, twins]) => {
    const twinOf = `${folder}/${name}.json`;
    const bad = Object.entries(twins).map(([flaw, [condition, content]]) => {
      return {
        file: `${folder}/${name}.bad-${flaw}.json`,
        outcome: 'rejected',
        condition,
        twinOf,
        bytes: bytesOf(content),
      };
    });
    return [{ file: twinOf, outcome: good.verdict ?? 'holds', bytes: bytesOf(good) }, ...bad];
  }),
);

const bindingCases = binding.map(([name, , claim, outcome, more]) => ({
  file: `${name}.cert.json`,
  claim,
  outcome,
  ...more,
}));

/** The text of each file in binding/. */
export const bindingFiles = {
  ...FILES,
  ...Object.fromEntries(binding.map(([name, certificate]) => [`${name}.cert.json`, written(certificate)])),
  'index.json': `[\n${bindingCases.map((entry) => `  ${JSON.stringify(entry)}`).join(',\n')}\n]\n`,
};
