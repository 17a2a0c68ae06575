import { createContext, type RefCallback } from 'react';

export interface Attention {
  /** Whether the reader sees this figure. Work that only fills a wait is left out if not. */
  isInSight: boolean;
  /** While true, the figure keeps what it has and computes nothing. */
  isPaused: boolean;
  /** Goes on the element whose place on the screen decides both. */
  figureRef?: RefCallback<Element>;
}

export const FULL_ATTENTION: Attention = { isInSight: true, isPaused: false };
export const NO_ATTENTION: Attention = { isInSight: false, isPaused: true };

/** How much work the figure inside deserves. */
export const FigureAttention = createContext(FULL_ATTENTION);
