import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { BUNDLED_NAMES } from '../../src/data/histogram/bundled.ts';
import { NOTICES_COMMENT } from '../../src/data/notices.ts';
import { catalogueTags, filesIn } from './messages.ts';
import { compileScript, hashSource } from './script-text.ts';

export const PORTABLE_SCRIPT = 'portable.js';
export const OFFLINE_FILE = 'wavelet-ldp-explorer.html';

/** The built-in data sets. A page of one file holds them, and needs the translations of their labels and credits. */
export const DATA_FILES = Object.fromEntries(
  Object.keys(BUNDLED_NAMES).map((id) => [id, `public/data/${id}.json`]),
);

/** For the detector of encodings, on the pages that read files. It allows no `eval` of scripts. */
const WEBASSEMBLY = "'wasm-unsafe-eval'";

/** What the whole explorer may run besides its own code. The Lab's sandbox inherits this policy, and has one script. */
const explorerScripts = async (): Promise<string> =>
  `${WEBASSEMBLY} ${hashSource(await compileScript('src/worker/lab/frame.ts'))}`;

/** A Content-Security-Policy that allows the page's own origin and no other. */
function policyFor(extra: { script?: string; frame?: string } = {}): string {
  const own = "'self'";
  return [
    ['default-src', own],
    ['script-src', own, extra.script],
    ['worker-src', own, 'blob:'],
    ['style-src', own, "'unsafe-inline'"],
    ['img-src', own, 'data:', 'blob:'],
    ['font-src', own, 'data:'],
    ['frame-src', own, extra.frame],
    ['object-src', "'none'"],
    ['base-uri', "'none'"],
    ['form-action', "'none'"],
  ]
    .map((words) => words.filter(Boolean).join(' '))
    .join('; ');
}

const withPolicy = (html: string, policy: string): string =>
  html.replace('<title>', `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n    <title>`);

const withScript = (html: string, script: string, attributes = ''): string =>
  html.replace('</body>', () => `<script${attributes}>${script}</script>\n  </body>`);

/**
 * The site's first script sets the policy, before anything is loaded. In a sandboxed frame WebKit's 'self' matches
 * nothing, so there the policy must also name the page's host, which is known only once the page runs.
 */
const settingPolicy = (policy: string): string => `
      const hasNoOrigin = origin === 'null' || location.protocol === 'file:';
      const host = hasNoOrigin && /^[\\w.:-]+$/.test(location.host) ? ' ' + location.protocol + '//' + location.host : '';
      document.head.append(Object.assign(document.createElement('meta'), {
        httpEquiv: 'Content-Security-Policy',
        content: ${JSON.stringify(policy)}.replaceAll("'self'", "'self'" + host),
      }));`;

const ASSET_TAGS = /<script type="module".*?<\/script>|<link rel="(?:stylesheet|modulepreload)".*?>/g;

/**
 * A sandboxed frame or a file has no origin. There, module scripts, workers, fonts and data all need CORS
 * headers that a plain static host does not send, so such a page loads the portable script instead.
 */
export function sitePage(): Plugin {
  return {
    name: 'site-page',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      async handler(html) {
        const [modules, portable] = [
          html.match(ASSET_TAGS)?.join(''),
          `<script src="./${PORTABLE_SCRIPT}"></script>`,
        ].map((tags) => JSON.stringify(tags).replaceAll('</', '<\\/'));
        // Written into the parser, so that the style sheet holds back the script as it would in plain HTML.
        const loader = `document.write(hasNoOrigin ? ${portable} : ${modules});`;
        const policy = policyFor({ script: await explorerScripts() });
        return withScript(html.replace(ASSET_TAGS, ''), `{${settingPolicy(policy)}\n      ${loader}\n    }`);
      },
    },
  };
}

/** Builds the workers and styles into the one script, and wraps it and its translations in a page that needs no other file. */
export function oneFilePage(page: string, { keepsScript }: { keepsScript: boolean }): Plugin {
  return {
    name: 'one-file-page',
    enforce: 'pre',
    transform: (code, id) =>
      id.includes('/src/worker/') ? code.replaceAll("?worker'", "?worker&inline'") : undefined,
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const script = Object.values(bundle).find((file) => file.type === 'chunk');
        if (!script) return this.error(`${page} has no script.`);
        const notices = NOTICES_COMMENT.exec(script.code)?.[0];
        if (!notices) return this.error(`${page} has no licence notices.`);
        for (const [name, file] of Object.entries(bundle)) {
          if (file.type !== 'asset' || !name.endsWith('.css')) continue;
          script.code = `${notices}document.head.appendChild(document.createElement('style')).textContent=${JSON.stringify(String(file.source))};${script.code.slice(notices.length)}`;
          delete bundle[name];
        }
        if (!keepsScript) delete bundle[script.fileName];
        // Inside a script element, these would end it or start an HTML comment.
        const code = script.code.replace(/<(?=\/script|!--)/gi, '\\x3C');
        const sources = [hashSource(code), ...(page === OFFLINE_FILE ? [await explorerScripts()] : [])];
        const policy = policyFor({ script: sources.join(' '), frame: 'file:' });
        const data = await catalogueTags([...filesIn(script.moduleIds), ...Object.values(DATA_FILES)]);
        const html = withPolicy(readFileSync('index.html', 'utf8').replace(ASSET_TAGS, ''), policy).replace(
          '</body>',
          (end) => data + end,
        );
        this.emitFile({ type: 'asset', fileName: page, source: withScript(html, code, ' id="code"') });
      },
    },
  };
}

/** What a link to the site shows in a chat or a feed. Most services want the picture's full address. */
export function socialCard(publicUrl = process.env.PUBLIC_URL): Plugin {
  const image = publicUrl ? `${publicUrl.replace(/\/?$/, '/')}social-card.png` : 'social-card.png';
  const properties = {
    'og:type': 'website',
    'og:title': 'Wavelet LDP Explorer',
    'og:description':
      'Can we learn what a crowd earns without learning what any one of them earns? See local differential privacy at work.',
    'og:image': image,
    'og:image:width': '1200',
    'og:image:height': '630',
    'og:image:alt':
      'People piled by their earnings, the noisy reports that they send, and the histogram that a collector learns.',
  };
  const tags = [
    ...Object.entries(properties).map(([property, content]) => ({ property, content })),
    { name: 'twitter:card', content: 'summary_large_image' },
  ];
  return {
    name: 'social-card',
    transformIndexHtml: () => tags.map((attrs) => ({ tag: 'meta', attrs, injectTo: 'head' })),
  };
}

/**
 * A poll's inbox is named in the link, and a policy can only be narrowed later. So these pages' first act is to allow
 * that one origin, or none: see `allowConnectionsTo`.
 */
export function pollPages(): Plugin {
  const policy = `${policyFor()}; connect-src http: https:`;
  return { name: 'poll-pages', apply: 'build', transformIndexHtml: (html) => withPolicy(html, policy) };
}
