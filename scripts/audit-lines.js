// Counts our lines of code behind dist/regcert-audit.mjs, as whole source files: node scripts/audit-lines.js
import { readFileSync } from 'node:fs';

const isCode = (line) => !/^\s*($|\/\/|\/\*|\*)/.test(line);

/** Each source file that has a part in the bundle, with its count. */
export function auditedFiles() {
  const paths = new Set(readFileSync('dist/regcert-audit.mjs', 'utf8').match(/(?<=^\/\/ )src\/\S+\.c?ts$/gm));
  return [...paths].map((path) => [path, readFileSync(path, 'utf8').split('\n').filter(isCode).length]);
}

if (process.argv[1]?.endsWith('audit-lines.js')) {
  const files = auditedFiles().sort();
  for (const [path, lines] of files) console.log(String(lines).padStart(5), path);
  console.log(String(files.reduce((sum, [, lines]) => sum + lines, 0)).padStart(5), 'in all');
}
