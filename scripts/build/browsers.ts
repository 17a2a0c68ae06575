/** The oldest browsers that the README promises, under their names in MDN's compatibility data. */
export const OLDEST_BROWSERS = { safari: '16', safari_ios: '16', chrome: '110', firefox: '121' };

/** The same list as Vite writes it. Syntax and styles are lowered to these. */
export const BUILD_TARGET = Object.entries(OLDEST_BROWSERS).map(
  ([browser, version]) => browser.replace('safari_', '') + version,
);
