import { METHOD_IDS, type MethodId, METHODS } from '../../ldp/methods.ts';
import { collectorOf, comparedMethods } from '../../state/experiments.ts';
import type { DataChoice, FigureId, Settings } from '../../state/settings.ts';

/** What a figure shows that others should be credited for. */
export interface Sources {
  data: DataChoice & Partial<Pick<Settings, 'resample'>>;
  /** Who each method is from. */
  methods: string[];
}

export const MADE_UP: DataChoice = { data: 'comb', hist: '' };

function methodsIn(figure: FigureId, settings: Settings): MethodId[] {
  const chosen: Partial<Record<FigureId, MethodId[]>> = {
    collection: [collectorOf(settings)],
    cdf: settings.methods,
    coefficients: [settings.detail],
    ranking: METHOD_IDS,
    'error-map': ['wavelet'],
    planner: ['wavelet', 'wavelet-refined'],
  };
  return chosen[figure] ?? comparedMethods(settings);
}

export function sourcesOf(figures: FigureId[], settings: Settings): Sources {
  return {
    data: figures.every((figure) => figure === 'combs') ? MADE_UP : settings,
    methods: figures.flatMap((figure) => methodsIn(figure, settings)).map((method) => METHODS[method].source),
  };
}
