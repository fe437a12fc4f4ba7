// Finds files that import each other in a circle. ESLint's `no-cycle` passes over imports of types.
/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    {
      name: 'no-circle',
      comment: 'Move what these files share into a file that imports none of them.',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: '^(packages|apps)/[^/]+/src/',
    exclude: '(^|/)(node_modules|dist)/',
    tsPreCompilationDeps: true,
    detectJSDocImports: true,
    skipAnalysisNotInRules: true,
  },
};
