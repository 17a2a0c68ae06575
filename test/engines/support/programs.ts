import { pathOf } from '../../../scripts/support/programs.ts';

export const firefoxPath = () =>
  pathOf({
    title: 'Firefox',
    names: ['firefox-esr', 'firefox'],
    variable: 'FIREFOX_PATH',
    packages: ['firefox-esr'],
  });

export const webKitDriverPath = () =>
  pathOf({
    title: 'WebKit driver',
    names: ['WebKitWebDriver'],
    variable: 'WEBKIT_DRIVER_PATH',
    packages: ['webkit2gtk-driver'],
  });

/** WebKit's test browser has no headless mode, so it gets a screen of its own. */
export const xvfbRunPath = () =>
  pathOf({ title: 'xvfb-run', names: ['xvfb-run'], variable: 'XVFB_RUN_PATH', packages: ['xvfb', 'xauth'] });

export const pandocPath = () =>
  pathOf({ title: 'pandoc', names: ['pandoc'], variable: 'PANDOC_PATH', packages: ['pandoc'] });

export const hugoPath = () =>
  pathOf({ title: 'Hugo', names: ['hugo'], variable: 'HUGO_PATH', packages: ['hugo'] });
