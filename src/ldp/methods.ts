import { binning } from './baselines/binning.ts';
import type { Estimator, Setting } from './estimator.ts';
import { PAPER_WAVELET, waveletEstimator, type WaveletVariant } from './wavelet/estimator.ts';

export interface Method {
  /** Short enough for the end of a line in a figure. */
  label: string;
  /** Two sentences on how it works. */
  description: string;
  /** For a light and a dark page. */
  colour: [string, string];
  /** An SVG dash array, so that colour is never the only cue. */
  dash: string;
  prepare: (setting: Setting) => Estimator;
  /** Present for the methods that have levels, and so depend on J. */
  variant?: WaveletVariant;
  /** Whether the choice of frequency oracle matters. */
  usesOracle?: boolean;
}

function waveletRow(variant: WaveletVariant): Pick<Method, 'variant' | 'prepare'> {
  return { variant, prepare: (setting) => waveletEstimator(variant, setting) };
}

function binningRow(bins: number, colour: Method['colour'], dash: string): Method {
  return {
    label: `${bins} bins`,
    description: `Each person gives a randomised answer to “which of these equal bins are you in?”. The collector removes the expected noise from the counts and shifts them until none is negative.`,
    colour,
    dash,
    usesOracle: true,
    prepare: (setting) => binning(bins, setting),
  };
}

const TABLE = {
  wavelet: {
    label: 'Wavelet (paper)',
    description:
      'Each person is given one level of halvings and reports, with noise, which half of which cell holds their value. The collector rebuilds the distribution from coarse to fine and clips any split that would make a mass negative.',
    colour: ['#0b64b8', '#62b0f5'],
    dash: '',
    ...waveletRow(PAPER_WAVELET),
  },
  'binning-8': binningRow(8, ['#8a6a00', '#e3c24f'], '1 4'),
  'binning-16': binningRow(16, ['#7d6420', '#d9bd7a'], '2 3'),
  'binning-32': binningRow(32, ['#94620a', '#e6b35c'], '4 3'),
  'binning-64': binningRow(64, ['#6f5a3a', '#c4ad88'], '4 3 1 3'),
} satisfies Record<string, Method>;

export type MethodId = keyof typeof TABLE;

/** The one table of methods that the worker, the legends and the benchmarks read. */
export const METHODS: Record<MethodId, Method> = TABLE;
export const METHOD_IDS = Object.keys(TABLE) as MethodId[];
