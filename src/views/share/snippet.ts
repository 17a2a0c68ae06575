const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

interface Snippet {
  /** Where the explorer is hosted. */
  site: string;
  hash: string;
  title: string;
  height: number;
  fitsHeight: boolean;
}

/** A plain lazy iframe, which survives where scripts are stripped. */
export function snippetOf({ site, hash, title, height, fitsHeight }: Snippet): string {
  const frame = `<iframe src="${escaped(site + hash)}" title="${escaped(title)}" loading="lazy" width="100%" height="${height}" style="border:0" data-wavelet-ldp></iframe>`;
  return fitsHeight
    ? `${frame}\n<script async src="${escaped(new URL('embed.js', site).href)}"></script>`
    : frame;
}
