// Tests run from src, which reads the generated Unicode table.
export { writeUnicodeTable as setup } from '../../scripts/unicode-table.js';
