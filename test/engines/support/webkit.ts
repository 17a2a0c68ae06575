import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { By, Capabilities, Key, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { webKitDriverPath, xvfbRunPath } from './programs.ts';

const KEYS = {
  ArrowRight: Key.ARROW_RIGHT,
  ArrowUp: Key.ARROW_UP,
  Backspace: Key.BACK_SPACE,
  Enter: Key.RETURN,
  Escape: Key.ESCAPE,
  PageDown: Key.PAGE_DOWN,
};

/** WebKitGTK's MiniBrowser, which its driver starts with `--automation`, on a virtual screen. */
export async function startWebKit(hasMotion) {
  // WebKit takes prefers-reduced-motion from GTK's settings.
  const config = mkdtempSync(join(tmpdir(), 'gtk-'));
  for (const version of ['gtk-3.0', 'gtk-4.0']) {
    mkdirSync(join(config, version));
    writeFileSync(join(config, version, 'settings.ini'), `[Settings]\ngtk-enable-animations=${hasMotion}\n`);
  }
  const port = await findFreePort('127.0.0.1');
  const screen = ['--auto-servernum', '--server-args=-screen 0 1600x1400x24'];
  const server = spawn(xvfbRunPath(), [...screen, webKitDriverPath(), `--port=${port}`], {
    stdio: 'ignore',
    env: { ...process.env, XDG_CONFIG_HOME: config },
    // In a group of its own, so that the screen and the browser end with it.
    detached: true,
  });
  const stop = () => process.kill(-server.pid);
  process.once('exit', stop);
  const url = `http://127.0.0.1:${port}`;
  await waitForServer(url, 30_000);
  const session = WebDriver.createSession(new Executor(new HttpClient(url)), new Capabilities());

  const resize = async (width, height) => {
    const bars = await session.executeScript(() => outerHeight - innerHeight);
    await session
      .manage()
      .window()
      .setRect({ width, height: height + bars });
  };
  await resize(1366, 768);
  return {
    async renew() {
      await session.executeScript('try { sessionStorage.clear(); } catch {}');
      await session.get('about:blank');
    },
    goto: (address) => session.get(address),
    reload: () => session.navigate().refresh(),
    run: (script, ...args) => session.executeScript(script, ...args),
    click: (xpath) => session.findElement(By.xpath(xpath)).click(),
    keys: (text) => session.actions().sendKeys(text).perform(),
    press: (key) => session.actions().sendKeys(KEYS[key]).perform(),
    async drag([x, y], [toX, toY], whileHeld) {
      await session.actions().move({ x, y }).press().move({ x: toX, y: toY, duration: 200 }).perform();
      await whileHeld?.();
      await session.actions().release().perform();
    },
    paste: () => session.actions().keyDown(Key.CONTROL).sendKeys('v').keyUp(Key.CONTROL).perform(),
    chooseFile: (path) => session.findElement(By.css('input[type=file]')).sendKeys(path),
    enterFrame: async () =>
      session
        .switchTo()
        .frame(
          await session.executeScript(() =>
            (document.querySelector('wavelet-ldp-figure')?.shadowRoot ?? document).querySelector('iframe'),
          ),
        ),
    leaveFrame: () => session.switchTo().defaultContent(),
    resize,
    screenshot: async () => Buffer.from(await session.takeScreenshot(), 'base64'),
    async close() {
      await session.quit();
      process.off('exit', stop);
      stop();
      rmSync(config, { recursive: true });
    },
  };
}
