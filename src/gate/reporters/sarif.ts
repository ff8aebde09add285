/** SARIF 2.1.0, with one result for each entry that did not pass. */
import type { Place, Trouble } from '../outcome.js';
import { fullMessage, type Report } from './report.js';

const RULES: Record<Trouble, { id: string; text: string }> = {
  refuted: { id: 'unexpected', text: 'A claim did not come out as expected, or a regex changed its language.' },
  rejected: { id: 'certificate', text: 'A stored certificate is missing, stale or forged.' },
  limit: { id: 'undecided', text: 'A claim or a change could not be decided.' },
  input: { id: 'input', text: 'An operand could not be read.' },
  bug: { id: 'internal', text: 'regcert met a fault of its own.' },
};

/** In a message, brackets make a link, and braces a placeholder: sections 3.11.5 and 3.11.6 of the standard. */
const literal = (text: string): string => text.replace(/[{}]/g, '$&$&').replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]');

/** The round trip through UTF-8 removes lone surrogates, which a URI cannot hold. */
const uriOf = (path: string): string => Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');

export function sarifText({ entries }: Report, version: string, fromTop: (file: string) => string): string {
  const locationOf = ({ file, line, column }: Place): object => ({
    physicalLocation: {
      artifactLocation: { uri: uriOf(fromTop(file)), uriBaseId: '%SRCROOT%' },
      region: { startLine: line, startColumn: column },
    },
  });
  const results = entries.flatMap((entry) =>
    entry.trouble === undefined
      ? []
      : {
          ruleId: RULES[entry.trouble].id,
          level: 'error',
          message: { text: literal(`${entry.name}: ${fullMessage(entry)}`) },
          locations: [locationOf(entry.place)],
          relatedLocations: entry.related.map((place, index) => ({ id: index + 1, ...locationOf(place) })),
          properties: { name: entry.name, status: entry.status },
        },
  );
  const rules = Object.values(RULES).map(({ id, text }) => ({ id, shortDescription: { text } }));
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'regcert', version, rules } }, columnKind: 'utf16CodeUnits', results }],
  };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}
