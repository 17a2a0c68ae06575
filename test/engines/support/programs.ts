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

/** Without one, Chinese would be measured as empty boxes. */
export const chineseFontPath = () =>
  pathOf({
    title: 'Chinese font',
    names: [],
    variable: 'CHINESE_FONT_PATH',
    packages: ['fonts-wqy-microhei'],
    elsewhere: { path: '/usr/share/fonts/truetype/wqy/wqy-microhei.ttc' },
  });
