import type { ComponentType } from 'react';
import { t, type Text } from '../../i18n/translate.ts';
import type { Settings } from '../../settings/settings.ts';
import { MADE_UP, type Sources } from '../embed/sources.ts';
import type { ViewProps } from '../workbench/view-props.ts';
import type { FormulaText } from './Formula.tsx';

/** A teacher may leave out or reorder any step, so its text must stand alone. */
export interface Step {
  /** A word or two for the list of steps. */
  name: Text;
  title: Text;
  /** The step's settings, over the defaults. The reader's own changes go over these. */
  preset: Partial<Settings>;
  /** What “Open in Explore” changes, to show the same idea there. */
  inExplore?: Partial<Settings>;
  /** What an embed credits, where that is not the step's data and the wavelet method. */
  sources?: Partial<Sources>;
  formula: () => FormulaText;
  Body: ComponentType<ViewProps>;
}

// No root signs or tall brackets: they stretch only where the device has a mathematics font.
export const tex = String.raw;

const SPELT_OUT: Record<string, string | undefined> = {
  '\\': 'textbackslash',
  '^': 'textasciicircum',
  '~': 'textasciitilde',
};

/** Words inside a formula, in which nothing is read as TeX. */
export function words(text: string): string {
  const safe = text.replace(/[\\^~{}$&#%_]/g, (sign) =>
    SPELT_OUT[sign] ? `\\${SPELT_OUT[sign]}{}` : `\\${sign}`,
  );
  return `\\text{${safe}}`;
}

export const WITH_A_COIN: Partial<Step> = {
  // Level 0 alone is randomised response about which half a value is in.
  inExplore: { J: 0, methods: ['wavelet'], truth: true },
  sources: {
    data: MADE_UP,
    get methods() {
      return [t('randomised response, Warner (1965)')];
    },
  },
};
