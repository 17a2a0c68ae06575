/** The page's own address, without settings. */
export const pageAddress = (): string => location.href.replace(/[?#].*/, '');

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
  // Without its final slash, a folder's files would be looked for in the folder above.
  if (!/(\/|\.html?)$/i.test(url.pathname)) url.pathname += '/';
  return url.href;
}

/** Whether other people could open links to a copy of the page, by default this one. */
export function isPublic(address = location.href): boolean {
  const { protocol, hostname } = new URL(address);
  return protocol !== 'file:' && !/^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
}
