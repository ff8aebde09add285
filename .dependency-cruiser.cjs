/** Which folders of src each folder may import, besides itself. docs/architecture.md gives the reasons. */
const mayImport = {
  certificates: [],
  checker: ['certificates'],
  standalone: ['certificates', 'checker'],
  support: ['certificates'],
  formats: ['certificates', 'support'],
  sources: ['certificates', 'support', 'formats'],
  core: ['certificates', 'support'],
  api: ['certificates', 'support', 'checker', 'formats', 'sources', 'core'],
  report: ['certificates', 'support', 'checker', 'formats', 'core', 'api'],
  host: ['certificates', 'support', 'formats', 'sources', 'api'],
  gate: ['certificates', 'support', 'formats', 'sources', 'api', 'host', 'report'],
  diff: ['certificates', 'support', 'formats', 'sources', 'api', 'host', 'report', 'gate'],
  cli: ['certificates', 'support', 'formats', 'api', 'host', 'report', 'gate', 'diff'],
};

const rooms = Object.entries(mayImport).map(([room, others]) => ({
  name: `${room}-imports`,
  severity: 'error',
  from: { path: `^src/${room}/` },
  to: { path: '^src/', pathNot: `^src/(${[room, ...others].join('|')})/` },
}));

module.exports = {
  forbidden: [
    ...rooms,
    {
      name: 'checker-uses-only-fp-ts',
      severity: 'error',
      from: { path: '^src/checker/' },
      to: { pathNot: '^src/|node_modules/fp-ts/' },
    },
    {
      name: 'certificates-use-only-fp-ts-and-io-ts',
      severity: 'error',
      from: { path: '^src/certificates/' },
      to: { pathNot: '^src/|node_modules/(fp|io)-ts/' },
    },
    {
      name: 'runs-in-a-browser',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/(cli|diff|gate|host|standalone)/' },
      to: { dependencyTypes: ['core'] },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true, pathNot: '^#|/generated/' } },
  ],
  options: {
    doNotFollow: { path: 'node_modules|generated' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
