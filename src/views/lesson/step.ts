import type { ComponentType } from 'react';
import type { Settings } from '../../state/settings.ts';
import { MADE_UP, type Sources } from '../embed/sources.ts';
import type { ViewProps } from '../view-props.ts';
import type { FormulaText } from './Formula.tsx';

/** A teacher may leave out or reorder any step, so its text must stand alone. */
export interface Step {
  /** A word or two for the list of steps. */
  name: string;
  title: string;
  /** The step's settings, over the defaults. The reader's own changes go over these. */
  preset: Partial<Settings>;
  /** What “Open in Explore” changes, to show the same idea there. */
  inExplore?: Partial<Settings>;
  /** What an embed credits, where that is not the step's data and the wavelet method. */
  sources?: Partial<Sources>;
  formula: FormulaText;
  Body: ComponentType<ViewProps>;
}

// No root signs or tall brackets: they stretch only where the device has a mathematics font.
export const tex = String.raw;

export const WITH_A_COIN: Partial<Step> = {
  // Level 0 alone is randomised response about which half a value is in.
  inExplore: { J: 0, methods: ['wavelet'], truth: true },
  sources: { data: MADE_UP, methods: ['randomised response, Warner (1965)'] },
};
