import { chromium, type LaunchOptions } from '@playwright/test';
import { pathOf } from './programs.ts';

/**
 * How to start a Chromium or Chrome, installing one first if there is none. The headless shell opens a page
 * sooner, but has no camera and spaces letters unevenly.
 */
export function launchOptions({ prefersShell = false } = {}): LaunchOptions {
  return {
    executablePath: pathOf({
      title: 'Chromium or Chrome',
      names: [
        ...(prefersShell ? ['chromium-headless-shell'] : []),
        'chromium',
        'chromium-browser',
        'google-chrome',
        'google-chrome-stable',
        'chrome',
        'chrome.exe',
      ],
      variable: 'CHROME_PATH',
      packages: ['chromium', 'chromium-headless-shell'],
      elsewhere: { path: chromium.executablePath(), command: 'npx playwright install chromium' },
    }),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  };
}
