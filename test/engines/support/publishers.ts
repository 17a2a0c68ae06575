import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { evaluate } from '@mdx-js/mdx';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as runtime from 'react/jsx-runtime';
import { hugoPath, pandocPath } from './programs.ts';

const postOf = (snippet) => `## Private pay\n\nSome words.\n\n${snippet}\n\nMore words.\n`;

/** Each turns a snippet into a whole page, as its author would. `settings` is a line of Hugo's config. */
export const PUBLISHERS = {
  pandoc(snippet) {
    const help = execFileSync(pandocPath(), ['--help'], { encoding: 'utf8' });
    const inOneFile = help.includes('--embed-resources') ? '--embed-resources' : '--self-contained';
    return execFileSync(pandocPath(), ['-s', inOneFile, '-M', 'title=Post'], {
      input: postOf(snippet),
      encoding: 'utf8',
      timeout: 30_000,
    });
  },

  Hugo(snippet, folder, settings) {
    for (const [name, text] of Object.entries({
      'config.toml': settings,
      'content/_index.md': `---\ntitle: Post\n---\n${postOf(snippet)}`,
      'layouts/index.html': '<!doctype html>{{ .Content }}',
    })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    execFileSync(hugoPath(), ['--quiet', '--source', folder]);
    return readFileSync(join(folder, 'public/index.html'), 'utf8');
  },

  async MDX(snippet) {
    const { default: Post } = await evaluate(postOf(snippet), runtime);
    return `<!doctype html>${renderToStaticMarkup(createElement(Post))}`;
  },

  'reveal.js'(snippet) {
    const own = (name) => readFileSync(`node_modules/reveal.js/dist/${name}`, 'utf8');
    return `<!doctype html><style>${own('reveal.css')}${own('theme/white.css')}</style>
      <div class="reveal"><div class="slides"><section><h2>Private pay</h2>${snippet}</section><section>Second</section><section>Third</section></div></div>
      <script>${own('reveal.js')}</script><script>Reveal.initialize({ transition: 'none' })</script>`;
  },
};
