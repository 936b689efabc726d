import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A package imports only from lower floors. */
const FLOORS = [
  ['core', 'schema'],
  ['document'],
  ['content', 'search', 'validate', 'facts', 'report'],
  ['audit', 'publish', 'monitor'],
  ['remark', 'rehype', 'eslint-plugin', 'cli'],
];
const HOSTS = {
  remark: 'remark-answerwright',
  rehype: 'rehype-answerwright',
  'eslint-plugin': 'eslint-plugin-answerwright',
  cli: 'answerwright',
};
const TESTS = ['**/*.test.ts', '**/*.test-d.ts', 'test-fixtures/**/*.ts'];

const floors = FLOORS.flatMap((folders, floor) => {
  const barred = FLOORS.slice(floor)
    .flat()
    .map((folder) => HOSTS[folder] ?? `@answerwright/${folder}`);
  const regex = `^(?:${barred.join('|')})(?:/|$)|^(?:\\.\\./){2,}(?:${FLOORS.flat().join('|')})/(?:src|dist)`;
  const message = 'A package imports only from lower floors, and by name.';
  return {
    files: folders.map((folder) => `packages/${folder}/src/**/*.ts`),
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`, message },
      ],
    },
  };
});

export default defineConfig(
  globalIgnores(['**/dist/', '**/*.generated.ts', '.answerwright/', 'examples/next/']),
  { files: ['**/*.{js,mjs,ts}'], extends: [js.configs.recommended], languageOptions: { globals: globals.node } },
  { files: TESTS, extends: [tseslint.configs.recommended] },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { regexp },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'regexp/no-super-linear-backtracking': 'error',
      'regexp/no-super-linear-move': 'error',
    },
  },
  floors,
);
