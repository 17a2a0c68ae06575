import sirv from 'sirv';
import { listen } from '../../src/cli/serve.ts';

export const BLOG_PATH = '/people/me/';

/**
 * The built site on a plain static host (a sub-path, and no CORS headers), and a blog on another origin.
 * Both show the latest post at /post, and the blog notes every path that it is asked for.
 */
export async function startHosts() {
  let post = '';
  const showPost = (response) => response.setHeader('Content-Type', 'text/html; charset=utf-8').end(post);
  const files = sirv('dist');
  const askedOfBlog = [];
  let built;
  let isDown = false;
  const site = await listen((request, response) => {
    if (isDown) response.destroy();
    else if (request.url === '/post') showPost(response);
    else files(Object.assign(request, { url: request.url.replace('/tools/ldp', '') }), response);
  });
  const blog = await listen((request, response) => {
    askedOfBlog.push(request.url);
    if (!request.url.startsWith(BLOG_PATH)) showPost(response);
    else built(Object.assign(request, { url: request.url.slice(BLOG_PATH.length - 1) }), response);
  });
  const siteUrl = `${site.url}tools/ldp/`;
  const blogUrl = blog.url.replace('127.0.0.1', 'localhost');
  return {
    siteUrl,
    blogUrl,
    askedOfBlog,
    iframe: (hash, attributes = '') =>
      `<iframe src="${siteUrl}#${hash}" title="Figure" width="100%" height="200" style="border:0" data-wavelet-ldp ${attributes}></iframe>`,
    script: `<script async src="${siteUrl}embed.js"></script>`,
    elementScript: `<script async src="${siteUrl}element.js"></script>`,
    /** Gives the post's address. */
    publish(html, { isSameOrigin = false, isWholePage = false } = {}) {
      post = isWholePage
        ? html
        : `<!doctype html><link rel="icon" href="data:,"><body style="margin:0">${html}`;
      return `${isSameOrigin ? site.url : blogUrl}post`;
    },
    /** Serves a generator's output as a static host would, and gives its address. */
    publishFolder(folder) {
      built = sirv(folder, { dev: true });
      return new URL(BLOG_PATH, blogUrl).href;
    },
    setDown: (value) => void (isDown = value),
    close: () => [site, blog].forEach((server) => server.close()),
  };
}

/** A course system keeps frames, but drops scripts and the attributes that it does not know. */
export const asCourseSystemKeepsIt = (html) =>
  html.replace(/<script.*?<\/script>/gs, '').replace(/ (?!src=|title=|width=|height=)[\w-]+="[^"]*"/g, '');

/** A page's first script, with which a figure out of sight waits for ever, however slow the machine is. */
export function neverPrintable(printableAfter) {
  const plain = setTimeout;
  window.setTimeout = (act, wait, ...rest) => plain(act, wait === printableAfter ? 1e9 : wait, ...rest);
}
