import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'vite';

export const PORTABLE_SCRIPT = 'portable.js';
const OFFLINE_FILE = 'wavelet-ldp-explorer.html';

/** The page with one inline script, under a policy that allows that script and no other origin. */
function withScript(html: string, script: string, frames = "'self'"): string {
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "worker-src 'self' blob:",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    `frame-src ${frames}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return html
    .replace(
      '<title>',
      () => `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n    <title>`,
    )
    .replace('</body>', () => `<script>${script}</script>\n  </body>`);
}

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
      handler(html) {
        const [modules, portable] = [
          html.match(ASSET_TAGS)?.join(''),
          `<script src="./${PORTABLE_SCRIPT}"></script>`,
        ].map((tags) => JSON.stringify(tags).replaceAll('</', '<\\/'));
        // Written into the parser, so that the style sheet holds back the script as it would in plain HTML.
        const loader = `document.write(origin === 'null' || location.protocol === 'file:' ? ${portable} : ${modules})`;
        return withScript(html.replace(ASSET_TAGS, ''), loader);
      },
    },
  };
}

/** Builds the workers into the portable script, and then wraps that script in the one-file offline page. */
export function portablePage(): Plugin {
  return {
    name: 'portable-page',
    enforce: 'pre',
    transform: (code, id) =>
      id.includes('/src/worker/') ? code.replaceAll("?worker'", "?worker&inline'") : undefined,
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const script = bundle[PORTABLE_SCRIPT];
        for (const [name, file] of Object.entries(bundle)) {
          if (script.type !== 'chunk' || file.type !== 'asset' || !name.endsWith('.css')) continue;
          script.code = `document.head.appendChild(document.createElement('style')).textContent=${JSON.stringify(String(file.source))};${script.code}`;
          delete bundle[name];
        }
      },
    },
    writeBundle() {
      // Inside a script element, these would end it or start an HTML comment.
      const script = readFileSync(`dist/${PORTABLE_SCRIPT}`, 'utf8').replace(/<(?=\/script|!--)/gi, '\\x3C');
      const html = readFileSync('index.html', 'utf8').replace(ASSET_TAGS, '');
      writeFileSync(`dist/${OFFLINE_FILE}`, withScript(html, script, "'self' file:"));
    },
  };
}
