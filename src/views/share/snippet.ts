import { linkPairs, writeHash } from '../../state/link.ts';
import { DEFAULTS, inExplorer, type Settings } from '../../state/settings.ts';

/** Tall enough for a phone's column, and not too tall for a laptop's. */
export const FRAME_HEIGHT = 560;

const ENTITIES: Record<string, string | undefined> = {
  '&': '&amp;',
  '"': '&quot;',
  '<': '&lt;',
  '>': '&gt;',
};

/** Text stays text in HTML, and in the Markdown or MDX around it. */
export const escaped = (text: string): string =>
  text.replace(/[&"<>{}*`[\]\\$]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);

interface Shared {
  /** Where the explorer is hosted. */
  site: string;
  settings: Settings;
  /** What the figure is, for those who cannot see it. */
  name: string;
}

/** Without it, pandoc and Quarto copy the address's content into a self-contained page, where it cannot run. */
const EXTERNAL = 'data-external="1"';

/** A plain iframe, which survives where scripts are stripped. MDX would refuse a `style`, and a lazy one is not printed. */
export function frameSnippet({ site, settings, name }: Shared): string {
  const address = site + writeHash({ ...settings, fit: true });
  return `<iframe src="${escaped(address)}" title="${escaped(name)}" width="100%" height="${FRAME_HEIGHT}" frameBorder="0" ${EXTERNAL}></iframe>`;
}

export function elementSnippet({ site, settings, name }: Shared): string {
  const attributes = linkPairs({ ...settings, view: DEFAULTS.view }, ['data', 'eps']).map(
    ([key, text]) => `${key.toLowerCase()}="${escaped(key === 'title' ? settings.title : text)}"`,
  );
  // A histogram can be long, so the link that stands in for the figure goes without.
  const link = site + writeHash({ ...inExplorer(settings), hist: '' });
  return [
    `<script async src="${escaped(new URL('element.js', site).href)}" ${EXTERNAL}></script>`,
    `<wavelet-ldp-figure ${attributes.join(' ')}><a href="${escaped(link)}">${escaped(name)}</a></wavelet-ldp-figure>`,
  ].join('\n\n');
}

/** A picture that links to the live figure, if its address is known. */
export function pictureMarkdown(file: string, alt: string, link?: string): string {
  const picture = `![${alt.replace(/[\\[\]*_`<>&{}]/g, '\\$&')}](${file})`;
  return link
    ? `[${picture}](${link.replace(/[()]/g, (bracket) => `%${bracket.charCodeAt(0).toString(16)}`)})`
    : picture;
}
