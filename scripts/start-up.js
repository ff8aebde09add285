// Bundler plugins that shorten the command's start.

/**
 * Stand-ins for two modules that commander asks for at once. Loading either takes milliseconds: it needs the first
 * only for subcommands in other programs, and the second makes Node set up all of `process`, standard input included.
 */
const STAND_INS = {
  'node:child_process': "exports.spawn = (...args) => require('child_process').spawn(...args);",
  'node:process': 'module.exports = globalThis.process;',
};

export const lighterCommander = {
  name: 'lighter-commander',
  resolveId: (path, importer) => (path in STAND_INS && /[/\\]commander[/\\]/.test(importer) ? `\0${path}` : undefined),
  load: (id) => (id.startsWith('\0') ? STAND_INS[id.slice(1)] : undefined),
};
