import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const PAGE_PACKAGES = ['react', 'react-dom', 'zustand'];

/** Forbids the files under `src/<layer>` to import the given layers and packages. */
function layer(name, layers, packages = []) {
  const patterns = [
    { regex: `^(\\.\\./)+(${layers.join('|')})/`, message: `${name} may not import ${layers.join(', ')}.` },
    ...packages.map((id) => ({ regex: `^${id}(/|$)`, message: `${name} must work without ${id}.` })),
  ];
  return { files: [`src/${name}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', 'lib', 'test-results', 'test/fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts', '*.config.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  { files: ['src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**/*.{ts,tsx}', 'public/*.js'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.property.name="postMessage"]:not(ExpressionStatement > *, ExpressionStatement > ChainExpression > *)',
          message: 'Make this a statement: after a tail call, WebKit names the wrong window as the source.',
        },
      ],
    },
  },

  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/extensions': ['.ts', '.tsx'], 'import-x/resolver-next': [createNodeResolver()] },
    // A lazy import counts too. An import of types alone does not.
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },

  // Imports point down: views → (state, charts, ui) → worker → data → i18n → ldp.
  layer('join', ['views', 'state', 'charts', 'worker'], ['zustand']),
  layer('listen', ['views', 'state', 'charts', 'worker'], PAGE_PACKAGES),
  layer('element', ['views', 'state', 'charts', 'ui', 'worker', 'data', 'ldp'], PAGE_PACKAGES),
  layer('state', ['views', 'charts', 'ui']),
  layer('charts', ['views', 'state'], ['zustand']),
  layer('ui', ['views', 'state', 'charts'], ['zustand']),
  layer('worker', ['views', 'state', 'charts', 'ui'], PAGE_PACKAGES),
  layer('data', ['views', 'state', 'charts', 'ui', 'worker'], PAGE_PACKAGES),
  layer('i18n', ['views', 'state', 'charts', 'ui', 'worker', 'data'], PAGE_PACKAGES),
  layer(
    'ldp',
    ['views', 'state', 'charts', 'ui', 'worker', 'data', 'i18n'],
    [...PAGE_PACKAGES, 'comlink', '@lingui'],
  ),
  {
    files: ['src/ldp/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'self', 'navigator', 'location', 'fetch'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Take a Random.' },
      ],
    },
  },
);
