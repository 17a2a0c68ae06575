import type { ComponentType } from 'react';
import { METHODS } from '../../ldp/methods.ts';
import { readChanges } from '../../state/link.ts';
import { DEFAULTS, type Settings } from '../../state/settings.ts';
import { MADE_UP, type Sources } from '../embed/sources.ts';
import type { ViewProps } from '../view-props.ts';
import type { FormulaText } from './Formula.tsx';
import { Allocation } from './steps/Allocation.tsx';
import { Arrivals } from './steps/Arrivals.tsx';
import { Bins } from './steps/Bins.tsx';
import { Cheats } from './steps/Cheats.tsx';
import { Coin } from './steps/Coin.tsx';
import { Contest } from './steps/Contest.tsx';
import { Depth } from './steps/Depth.tsx';
import { Distance } from './steps/Distance.tsx';
import { Halves } from './steps/Halves.tsx';
import { OnePerson } from './steps/OnePerson.tsx';
import { PrivacyPromise } from './steps/PrivacyPromise.tsx';
import { WhomToTrust } from './steps/WhomToTrust.tsx';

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
const tex = String.raw;
/** Level 0 alone is randomised response about which half a value is in. */
const AS_ONE_QUESTION: Partial<Settings> = { J: 0, methods: ['wavelet'], truth: true };
const WAVELET = METHODS.wavelet.source;
const OF_COINS: Sources = { data: MADE_UP, methods: ['randomised response, Warner (1965)'] };

export const STEPS: Step[] = [
  {
    name: 'Coin',
    title: 'One secret, one coin',
    preset: { n: 500, eps: 1.1, x: 0.1, truth: false },
    inExplore: AS_ONE_QUESTION,
    sources: OF_COINS,
    formula: {
      lines: [tex`\text{estimate} = \frac{y - (1 - p)}{2p - 1}`],
      gloss: 'y is the share who said yes, and p the chance of telling the truth.',
    },
    Body: Coin,
  },
  {
    name: 'Promise',
    title: 'What ε promises',
    preset: { eps: 1.1, x: 0.1 },
    inExplore: AS_ONE_QUESTION,
    sources: OF_COINS,
    formula: {
      lines: [tex`P(y \mid x) \le e^{\varepsilon} \cdot P(y \mid x')`],
      gloss:
        'For every report y and any two secrets x and x′. So one report multiplies an observer’s odds by at most e to the power ε.',
    },
    Body: PrivacyPromise,
  },
  {
    name: 'Distance',
    title: 'Numbers are not categories',
    preset: { x: 0.7 },
    inExplore: { methods: ['wavelet', 'binning-64'], curve: 'density' },
    sources: { data: MADE_UP, methods: [] },
    formula: {
      lines: [tex`W = \int |G(x) - F(x)| \, dx`],
      gloss: 'F(x) is the true share of people below x, and G(x) the estimated share.',
    },
    Body: Distance,
  },
  {
    name: 'Bins',
    title: 'Why bins fail',
    preset: { n: 20_000, J: 1 },
    inExplore: { methods: ['binning-8', 'binning-64'], curve: 'density', J: 'auto' },
    sources: { methods: [METHODS['binning-16'].source] },
    formula: {
      lines: [
        tex`\text{blur} \le \frac{1}{d}`,
        tex`\text{noise} \propto \frac{d^{1/2}}{\varepsilon \, n^{1/2}}`,
      ],
      gloss: 'For d bins, n people and a small ε, as shares of the range.',
    },
    Body: Bins,
  },
  {
    name: 'Halves',
    title: 'Halves of halves',
    preset: { J: 0 },
    inExplore: { methods: ['wavelet'], curve: 'density', eps: 10 },
    formula: {
      lines: [tex`a_{jk} = 2^{j/2} \cdot (\text{left} - \text{right})`],
      gloss:
        'Left and right are the shares of people in the two halves of cell k at level j. These are the coefficients of the Haar wavelet.',
    },
    Body: Halves,
  },
  {
    name: 'One person',
    title: 'Follow one person',
    preset: { eps: 2, J: 3, x: 0.275 },
    inExplore: { methods: ['wavelet'], truth: true },
    formula: {
      lines: [tex`p = \frac{m e^{\varepsilon}}{m (e^{\varepsilon} + 1) + 2 (d - m)}`],
      gloss:
        'The chance of keeping your sign, with d cells and m signs in a report. A flip is e to the power ε times less likely.',
    },
    Body: OnePerson,
  },
  {
    name: 'Crowd',
    title: 'The crowd',
    preset: { n: 20_000, J: 4, arrived: 60 },
    inExplore: { methods: ['wavelet'] },
    formula: {
      lines: [tex`a_{jk} = \frac{2^{j/2} \cdot S_{jk}}{n_j \, p \, (1 - e^{-\varepsilon})}`],
      gloss:
        'S is the sum, in cell k, of the reports of level j’s people. The divisor makes up for the signs that were flipped or dropped.',
    },
    Body: Arrivals,
  },
  {
    name: 'Clipping',
    title: 'Who answers what',
    preset: { n: 5000, eps: 2, J: 4, clip: false },
    inExplore: { methods: ['wavelet'], curve: 'density' },
    formula: {
      lines: [tex`n_j \propto 2^{-j} \, {V_j}^{1/2}`, tex`|\text{left} - \text{right}| \le M`],
      gloss: 'V measures how noisy one report is at level j. M is the share of people in the whole cell.',
    },
    Body: Allocation,
  },
  {
    name: 'Detail',
    title: 'Choosing J',
    preset: { data: 'flights', n: 10_000, trials: 50 },
    formula: {
      lines: [
        tex`\text{mean } W \le N^{1/2} + \frac{1}{2^{J+1}}`,
        tex`N = \Sigma_j \, \frac{V_j}{4^{j+1} \, n_j}`,
      ],
      gloss: 'The first term is noise and grows with J. The second is blur, and halves with each level.',
    },
    Body: Depth,
  },
  {
    name: 'Rivals',
    title: 'Which method when',
    preset: { data: 'spiky', rounded: 0, eps: 2 },
    inExplore: { methods: ['wavelet', 'wavelet-refined', 'binning-16', 'sw-ems'] },
    sources: { methods: [WAVELET, METHODS['sw-ems'].source, 'others'] },
    formula: {
      lines: [tex`\text{KS} = \text{largest } |G(x) - F(x)|`],
      gloss:
        'The Kolmogorov–Smirnov error: the largest gap between the estimated and the true share below a value.',
    },
    Body: Contest,
  },
  {
    name: 'Trust',
    title: 'Whom do you trust?',
    preset: { n: 10_000 },
    inExplore: { view: 'tradeoffs', full: 'error-vs-n', methods: ['wavelet'], trust: true, bound: false },
    sources: { methods: [WAVELET, 'shuffling, Feldman et al. (2021)'] },
    formula: {
      lines: [
        tex`\text{Laplace scale} = \frac{2 (J + 1)}{\varepsilon}`,
        tex`e^{\varepsilon} = 1 + 8 \tanh \frac{\varepsilon_0}{2} \cdot (A^{1/2} + B)`,
        tex`B = \frac{e^{\varepsilon_0}}{n}, \quad A = B \ln \frac{4}{\delta}`,
      ],
      gloss:
        'The trusted collector adds Laplace noise to each cell’s left count minus its right. The shuffler’s bound is from Feldman, McMillan and Talwar (2021), and needs 16·B·ln(2/δ) ≤ 1.',
    },
    Body: WhomToTrust,
  },
  {
    name: 'Cheats',
    title: 'When people cheat',
    preset: { eps: 2, x: 0.05, trials: 50 },
    inExplore: { methods: ['wavelet', 'sw-ems', 'binning-16'] },
    sources: { methods: [WAVELET, METHODS['sw-ems'].source, 'others'] },
    formula: {
      lines: [
        tex`\text{pull} = \int (G_0(x) - G(x)) \, dx`,
        tex`\text{a forger’s weight} = \frac{1}{p \, (1 - e^{-\varepsilon})}`,
      ],
      gloss:
        'G is the estimated share below x, and G₀ the same with nobody cheating. Each sign in a wavelet report counts as this many people, which grows as ε falls; p is the chance of keeping a true sign, as in step 6.',
    },
    Body: Cheats,
  },
];

/** The settings that the page's current step starts with, and those with the reader's changes. */
export function settingsOfStep(page: Settings): { start: Settings; settings: Settings } {
  const start = { ...DEFAULTS, ...STEPS[page.step - 1].preset };
  return { start, settings: readChanges(page.try, start) };
}

export function sourcesOfStep(page: Settings): Sources {
  return { data: settingsOfStep(page).settings, methods: [WAVELET], ...STEPS[page.step - 1].sources };
}
