/** The page's own address, without settings. */
export const pageAddress = (): string => location.href.replace(/[?#].*/, '');

/** Without its final slash, a folder's files would be looked for in the folder above. */
const asPage = (path: string): string => (/(\/|\.html?)$/i.test(path) ? path : `${path}/`);

/** A hosted copy's address as someone typed it, without settings; nothing if it is not a page's full address. */
export function hostedAddress(typed: string): string | undefined {
  let url: URL;
  try {
    url = new URL(typed);
  } catch {
    return undefined;
  }
  if (!['https:', 'http:', 'file:'].includes(url.protocol)) return undefined;
  url.hash = '';
  url.pathname = asPage(url.pathname);
  return url.href;
}

/** The same for an address on the post's own site. A first part with a dot, as in “example.org/ldp”, may be a host. */
export function relativeAddress(typed: string): string | undefined {
  const path = typed.replace(/#.*/, '');
  return /^(\.{0,2}\/[^?\\]*|[^.:/?\\]+(\/[^?\\]*|\.html?)?)$/i.test(path) ? asPage(path) : undefined;
}

/** Whether other people could open links to a copy of the page, by default this one. */
export function isPublic(address = location.href): boolean {
  const { protocol, hostname } = new URL(address);
  return protocol !== 'file:' && !/^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
}

const PRIVATE_HOST =
  /^((10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+|\[f[cde].*|[^.:]+|.*\.(local|lan|internal|home\.arpa))$/;

/** Whether a post's readers could open it too, and not only those on one network. */
export const isOnInternet = (address = location.href): boolean =>
  isPublic(address) && !PRIVATE_HOST.test(new URL(address).hostname);
