/** The page's own address, without settings. */
export const pageAddress = (): string => location.href.replace(/[?#].*/, '');

/** Whether other people could open links to this copy of the page. */
export const isPublic = (): boolean =>
  location.protocol !== 'file:' && !['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
