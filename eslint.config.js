import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of core, lowest first. Each may import only those before it. */
const LAYERS = [
  'base',
  'condition',
  'compile',
  'source',
  'rules',
  'protections',
  'resources',
  'statements',
  'redact',
  'filter',
  'enforcer',
  'credentials',
  'pipeline',
  'hosts',
  'node',
];
const TESTS = ['**/*.test.ts', '**/*.test-d.ts', '**/test/**'];

const layering = LAYERS.map((layer, index) => {
  const above = [...LAYERS.slice(index + 1), 'index\\.js'].join('|');
  const patterns = [{ regex: `^(\\.\\./)+(${above})(/|$)`, message: 'Imports point one way.' }];
  if (layer !== 'node') patterns.push({ regex: '^node:', message: 'Core runs in a browser.' });
  return {
    files: [`packages/core/src/${layer}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': layer === 'node' ? 'off' : ['error', 'process', 'Buffer'],
    },
  };
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', '**/coverage']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  layering,
  {
    files: ['packages/analysis/src/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(node:|@bylaw/core/node)', message: 'It runs in a browser.' }] },
      ],
      'no-restricted-globals': ['error', 'process', 'Buffer'],
    },
  },
);
