import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const PAGE_PACKAGES = ['react', 'react-dom', 'zustand'];

const PAGE = ['views', 'state', 'charts', 'ui', 'drag', 'worker'];
const TEACHER = 'poll/teacher';

/** The folders and packages that the files of each folder in `src` may not import. docs/architecture.md explains. */
const FORBIDDEN = {
  element: { folders: [...PAGE, 'settings', 'poll', 'data', 'ldp'], packages: PAGE_PACKAGES },
  cli: { folders: [...PAGE, TEACHER, 'poll/student'], packages: PAGE_PACKAGES },
  library: { folders: [...PAGE, 'poll', 'cli'], packages: PAGE_PACKAGES },
  views: { folders: ['poll/student', 'poll/inbox'] },
  [TEACHER]: { folders: ['poll/student', 'poll/inbox/server.ts'] },
  [`${TEACHER}/charts`]: { folders: ['views', 'state', `${TEACHER}/lecture`], packages: ['zustand'] },
  [`${TEACHER}/tasks`]: { folders: [...PAGE, `${TEACHER}/lecture`], packages: PAGE_PACKAGES },
  'poll/student': {
    folders: ['views', 'state', 'charts', 'drag', 'worker', 'settings', TEACHER, 'poll/inbox'],
    packages: ['zustand'],
  },
  'poll/inbox': { folders: [...PAGE, 'settings', TEACHER, 'poll/student'], packages: PAGE_PACKAGES },
  'poll/shared': {
    folders: [
      'views',
      'state',
      'charts',
      'drag',
      'worker',
      'settings',
      TEACHER,
      'poll/student',
      'poll/inbox',
    ],
    packages: ['zustand'],
  },
  state: { folders: ['views', 'poll', 'charts', 'ui'] },
  charts: { folders: ['views', 'poll', 'state', 'settings'], packages: ['zustand'] },
  ui: { folders: ['views', 'poll', 'state', 'charts', 'settings'], packages: ['zustand'] },
  drag: { folders: ['views', 'poll', 'state', 'charts', 'ui', 'worker', 'settings'], packages: ['zustand'] },
  worker: { folders: ['views', 'state', 'charts', 'ui', 'drag', 'settings'], packages: PAGE_PACKAGES },
  settings: { folders: [...PAGE, 'poll'], packages: PAGE_PACKAGES },
  data: { folders: [...PAGE, 'settings', 'poll'], packages: PAGE_PACKAGES },
  i18n: { folders: [...PAGE, 'settings', 'poll', 'data'], packages: PAGE_PACKAGES },
  ldp: {
    folders: [...PAGE, 'settings', 'poll', 'data', 'i18n'],
    packages: [...PAGE_PACKAGES, 'comlink', '@lingui'],
  },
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
  ...Object.entries(FORBIDDEN).map(([name, { folders }]) => ({
    target: `src/${name}`,
    from: folders.map((folder) => `src/${folder}`),
  })),
  { target: 'src/worker', from: 'src/poll', except: ['teacher/tasks'] },
];

const packageRules = Object.entries(FORBIDDEN).map(([name, { packages = [] }]) => {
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

  // The Lab's examples are scripts, whose functions the sandbox calls.
  {
    files: ['src/views/lab/examples/*.js'],
    languageOptions: { globals: { normSub: 'readonly' } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^(randomise|estimate)$' }],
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
