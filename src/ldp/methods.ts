import { binning } from './baselines/binning.ts';
import { hierarchy } from './baselines/hierarchy.ts';
import { squareWave } from './baselines/square-wave.ts';
import { wiener } from './baselines/wiener.ts';
import type { Estimator, Scenario } from './estimator.ts';
import { PAPER_WAVELET, waveletEstimator, type WaveletVariant } from './wavelet/estimator.ts';
import { REFINED_WAVELET } from './wavelet/refine/refined.ts';

export interface Method {
  /** Short enough for the end of a line in a figure. */
  label: string;
  /** The label inside a sentence, where its comma would mislead. */
  inProse?: string;
  /** Two sentences on how it works. */
  description: string;
  /** Whom a figure credits for it. */
  source: string;
  /** For a light and a dark page. */
  colour: [string, string];
  /** An SVG dash array, so that colour is never the only cue. */
  dash: string;
  prepare: (scenario: Scenario) => Estimator;
  /** Present for the wavelet methods, which depend on J and have coefficients, reports to show and levels to plan. */
  variant?: WaveletVariant;
  /** Whether the forecast, the band, and each level's signal and noise describe it. They assume clipping. */
  hasTheory?: boolean;
  /** Made by this project, so it is left out where the paper's claims are measured. */
  isOurs?: boolean;
  /** Whether the choice of frequency oracle matters. */
  usesOracle?: boolean;
  /** How many equal bins it counts people in, if it is a plain histogram. */
  bins?: number;
}

function waveletRow(variant: WaveletVariant): Required<Pick<Method, 'variant' | 'prepare'>> {
  return { variant, prepare: (scenario) => waveletEstimator(variant, scenario) };
}

function binningRow(bins: number, colour: Method['colour'], dash: string): Method {
  return {
    label: `${bins} bins`,
    description: `Each person gives a randomised answer to “which of these equal bins are you in?”. The collector removes the expected noise from the counts and shifts them until none is negative.`,
    source: 'private histograms',
    colour,
    dash,
    usesOracle: true,
    bins,
    prepare: (scenario) => binning(bins, scenario),
  };
}

const TABLE = {
  wavelet: {
    label: 'Wavelet',
    description:
      'The method of Zhao et al.: each person is given one level of halvings and reports, with noise, which half of which cell holds their value. The collector rebuilds the distribution from coarse to fine and clips any split that would make a mass negative.',
    source: 'Zhao et al. (2026)',
    colour: ['#0b64b8', '#62b0f5'],
    dash: '',
    hasTheory: true,
    ...waveletRow(PAPER_WAVELET),
  },
  'wavelet-refined': {
    label: 'Wavelet, refined',
    inProse: 'refined Wavelet',
    description:
      'This explorer’s own estimator has the same randomiser and privacy, but combines all levels and pulls each noisy coefficient towards a plausible value. It usually beats Wavelet once people × ε² passes 1,000; below that it can have twice the error. It also loses to Wiener near ε = 10, and to SW + EM or Hierarchy when nearly everyone has one value.',
    source: 'Zhao et al. (2026), refined here',
    colour: ['#c2410c', '#ff9563'],
    dash: '12 2.5',
    isOurs: true,
    ...waveletRow(REFINED_WAVELET),
  },
  'binning-8': binningRow(8, ['#8a6e00', '#f2d13c'], '1 4'),
  'binning-16': binningRow(16, ['#c02a94', '#f27fd0'], '2 3'),
  'binning-32': binningRow(32, ['#3d5a10', '#a6f29c'], '4 3'),
  'binning-64': binningRow(64, ['#74381a', '#a88a5c'], '4 3 1 3'),
  hh: {
    label: 'Hierarchy',
    description:
      'People are split evenly among histograms of 4, 16, 64 and 256 bins, and each gives a randomised answer to one. The collector merges the four estimates so that every bin equals the sum of its parts.',
    source: 'Cormode et al. (2019)',
    colour: ['#7d45d6', '#cdb4ff'],
    dash: '10 3 2 3',
    prepare: hierarchy,
  },
  'sw-em': {
    label: 'SW + EM',
    description:
      'With Square Wave (SW), each person reports a random number that is more likely to fall near their value than elsewhere. The collector undoes this blur by searching for the most likely distribution, with expectation-maximisation (EM).',
    source: 'Li et al. (2020)',
    colour: ['#00808f', '#4fe0e8'],
    dash: '3 2 3 6',
    prepare: (scenario) => squareWave({ smoothing: false }, scenario),
  },
  'sw-ems': {
    label: 'SW + EMS',
    description:
      'The reports are Square Wave’s again, but the search smooths its estimate after every step. This is the form that its authors recommend, and Zhao et al. leave it out.',
    source: 'Li et al. (2020)',
    colour: ['#108538', '#35b874'],
    dash: '6 3',
    prepare: (scenario) => squareWave({ smoothing: true }, scenario),
  },
  dw: {
    label: 'Wiener',
    description:
      'Each person gives a randomised answer over 256 bins. The collector splits the noisy histogram into waves and turns down those that are mostly noise (the direct Wiener filter).',
    source: 'Fang et al. (2023)',
    colour: ['#a3123f', '#f0566b'],
    dash: '8 7',
    prepare: (scenario) => wiener({ rounds: 0 }, scenario),
  },
  iiw: {
    label: 'Iter. Wiener',
    description:
      'The reports and the filter are those of the direct Wiener method. The collector re-estimates each sine wave’s amplitude ten times, then filters.',
    source: 'Fang et al. (2023)',
    colour: ['#3b2f86', '#8877f0'],
    dash: '8 2 1 2 1 2',
    prepare: (scenario) => wiener({ rounds: 10 }, scenario),
  },
} satisfies Record<string, Method>;

export type MethodId = keyof typeof TABLE;
export type WaveletId = {
  [Id in MethodId]: (typeof TABLE)[Id] extends { variant: object } ? Id : never;
}[MethodId];

/** The one table of methods that the worker, the legends and the benchmarks read. */
export const METHODS: Record<MethodId, Method> & Record<WaveletId, { variant: WaveletVariant }> = TABLE;
export const METHOD_IDS = Object.keys(TABLE) as MethodId[];
export const WAVELET_IDS = METHOD_IDS.filter((id): id is WaveletId => 'variant' in METHODS[id]);
