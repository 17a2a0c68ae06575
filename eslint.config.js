import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const PAGE_PACKAGES = ['react', 'react-dom', 'zustand'];

const PAGE = ['views', 'state', 'charts', 'ui', 'worker'];
const TEACHER = 'poll/teacher';

/** The folders and packages that the files of each folder in `src` may not import. docs/architecture.md explains. */
const LAYERS = {
  element: [[...PAGE, 'poll', 'data', 'ldp'], PAGE_PACKAGES],
  cli: [['views', 'charts', 'ui', 'worker', TEACHER, 'poll/student'], PAGE_PACKAGES],
  library: [['views', 'charts', 'ui', 'worker', 'poll', 'cli'], PAGE_PACKAGES],
  views: [['poll/student', 'poll/inbox']],
  [TEACHER]: [['poll/student', 'poll/inbox/server.ts']],
  [`${TEACHER}/charts`]: [['views', 'state', `${TEACHER}/lecture`], ['zustand']],
  [`${TEACHER}/tasks`]: [[...PAGE, `${TEACHER}/lecture`], PAGE_PACKAGES],
  'poll/student': [['views', 'state', 'charts', 'worker', TEACHER, 'poll/inbox'], ['zustand']],
  'poll/inbox': [[...PAGE, TEACHER, 'poll/student'], PAGE_PACKAGES],
  'poll/shared': [['views', 'state', 'charts', 'worker', TEACHER, 'poll/student', 'poll/inbox'], ['zustand']],
  state: [['views', 'poll', 'charts', 'ui']],
  charts: [['views', 'poll', 'state'], ['zustand']],
  ui: [['views', 'poll', 'state', 'charts'], ['zustand']],
  worker: [['views', 'state', 'charts', 'ui'], PAGE_PACKAGES],
  data: [[...PAGE, 'poll'], PAGE_PACKAGES],
  i18n: [[...PAGE, 'poll', 'data'], PAGE_PACKAGES],
  ldp: [
    [...PAGE, 'poll', 'data', 'i18n'],
    [...PAGE_PACKAGES, 'comlink', '@lingui'],
  ],
};

const PACKED_DECLARATION = {
  selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
  message: 'Declare each name on a line of its own.',
};
const RETURNED_POST = {
  selector:
    'CallExpression[callee.property.name="postMessage"]:not(ExpressionStatement > *, ExpressionStatement > ChainExpression > *)',
  message: 'Make this a statement: after a tail call, WebKit names the wrong window as the source.',
};

const zones = [
  ...Object.entries(LAYERS).map(([name, [folders]]) => ({
    target: `src/${name}`,
    from: folders.map((folder) => `src/${folder}`),
  })),
  { target: 'src/worker', from: 'src/poll', except: ['teacher/tasks'] },
];

const packageRules = Object.entries(LAYERS).map(([name, [, packages = []]]) => {
  const patterns = packages.map((id) => ({
    regex: `^${id}(/|$)`,
    message: `${name} must work without ${id}.`,
  }));
  return { files: [`src/${name}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', 'lib', 'test-results', 'test/fixtures', '.stryker-tmp'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { 'one-var': ['error', 'never'], 'no-restricted-syntax': ['error', PACKED_DECLARATION] } },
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
      'no-restricted-syntax': ['error', PACKED_DECLARATION, RETURNED_POST],
    },
  },

  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/extensions': ['.ts', '.tsx'], 'import-x/resolver-next': [createNodeResolver()] },
    rules: {
      // A lazy import counts too. An import of types alone does not.
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  packageRules,
  {
    files: ['src/ldp/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'self', 'navigator', 'location', 'fetch'],
    },
  },

  // Every folder that the students' page draws on.
  {
    files: ['src/{poll,ldp,i18n,data,ui}/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'It is predictable. Take a Random, or cryptoRandom.' },
      ],
    },
  },
  {
    files: ['src/poll/{student,shared}/**', 'src/ldp/poll/{respond,channel,code,create}.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: 'generator', importNames: ['seededRandom'], message: 'Real answers get cryptoRandom.' },
          ],
        },
      ],
    },
  },
);
