import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../../scripts/support/browser.ts';
import { firefoxPath } from './programs.ts';

async function driverOf(options) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: { width: 1366, height: 768 } });
  let page = await browser.newPage();
  let frame = page.mainFrame();
  return {
    async renew() {
      const old = page;
      page = await browser.newPage();
      frame = page.mainFrame();
      await old.close();
    },
    async goto(url) {
      await page.goto(url);
      frame = page.mainFrame();
    },
    reload: () => page.reload(),
    run: (script, ...args) => frame.evaluate(script, ...args),
    click: async (xpath) => (await frame.$(`xpath/${xpath}`)).click(),
    keys: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    async drag(from, to, whileHeld) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
      await whileHeld?.();
      await page.mouse.up();
    },
    async paste() {
      await page.keyboard.down('Control');
      await page.keyboard.press('v');
      await page.keyboard.up('Control');
    },
    chooseFile: async (path) => (await frame.$('input[type=file]')).uploadFile(path),
    enterFrame: async () => void (frame = await (await page.$('pierce/iframe')).contentFrame()),
    leaveFrame: async () => void (frame = page.mainFrame()),
    resize: (width, height) => page.setViewport({ width, height }),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

/** Through WebDriver BiDi, which Firefox speaks itself. Debian has no geckodriver. */
export const startFirefox = (hasMotion) =>
  driverOf({
    browser: 'firefox',
    executablePath: firefoxPath(),
    extraPrefsFirefox: { 'ui.prefersReducedMotion': Number(!hasMotion) },
  });

export function startChromium() {
  const { executablePath, args } = launchOptions();
  args.push('--force-prefers-reduced-motion');
  // Chromium will not start its sandbox as root.
  return driverOf({ executablePath, args: process.getuid?.() === 0 ? [...args, '--no-sandbox'] : args });
}
