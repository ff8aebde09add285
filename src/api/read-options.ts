export { READ_OPTIONS, type ReadOptions } from '../formats/automata/options.js';
