// Tests run from src, which reads the generated Unicode tables.
import { writeEngineTable } from '../../scripts/engine-table.js';
import { writeUnicodeTable } from '../../scripts/unicode-table.js';

export async function setup() {
  await Promise.all([writeUnicodeTable(), writeEngineTable()]);
}
