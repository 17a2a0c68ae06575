import type { BrowserContextOptions } from '@playwright/test';
import type { Pointer } from './pointer.ts';

export type Device = 'laptop' | 'phone';

interface Emulation {
  screen: BrowserContextOptions;
  pointer: Pointer;
  /** How many times slower its processor is. */
  slowdown: number;
}

export const DEVICES: Record<Device, Emulation> = {
  laptop: { screen: { viewport: { width: 1366, height: 768 } }, pointer: 'mouse', slowdown: 1 },
  phone: {
    screen: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
    pointer: 'finger',
    slowdown: 4,
  },
};
