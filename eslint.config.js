import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Bars the files of one layer from importing the others named. See docs/architecture.md. */
function layer(folder, barred, more = []) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${barred.join('|')})(/|$)`,
      message: `${folder} may not import this layer.`,
    },
    ...more,
  ];
  return {
    files: [`${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

const noNode = { regex: '^node:', message: 'This code also runs in the browser.' };
const typesOnly = (regex, message) => ({ regex, message, allowTypeImports: true });

export default ts.config(
  { ignores: ['dist', 'test-results', 'playwright-report', 'test/fixtures'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**', 'workers/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // A snippet cannot skip a parameter.
  {
    files: ['**/*.svelte'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layer('src/engine', ['formats', 'demo', 'store', 'ui', 'cli', 'workers'], [noNode]),
  layer('src/formats', ['demo', 'store', 'ui', 'cli', 'workers'], [noNode]),
  layer('src/demo', ['formats', 'store', 'ui', 'cli', 'workers'], [noNode]),
  layer('src/store', ['formats', 'demo', 'ui', 'cli', 'workers'], [noNode]),
  layer('src/cli', ['demo', 'store', 'ui', 'workers']),
  layer('workers', ['ui', 'cli'], [noNode]),
  layer(
    'src/ui',
    ['cli'],
    [
      noNode,
      typesOnly('^(\\.\\./)+(formats|demo|workers)/[^?]*$', 'Reach this code through a worker.'),
      typesOnly('/engine/(calculation/calculateIndex|market/buildMarket)$', 'Calculate in a worker.'),
    ],
  ),
  {
    files: ['src/engine/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'indexedDB',
        'localStorage',
        'fetch',
        'performance',
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
    },
  },
);
