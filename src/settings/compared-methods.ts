import { type MethodId, METHODS } from '../ldp/methods.ts';

export const STOCK_BASELINES: MethodId[] = ['binning-16', 'sw-ems'];

/** The methods of an error figure: always the paper's, and always some baseline to judge it by. */
export function comparedMethods({ methods }: { methods: MethodId[] }): MethodId[] {
  const hasBaseline = methods.some((method) => !METHODS[method].variant);
  return [...new Set(['wavelet' as const, ...methods, ...(hasBaseline ? [] : STOCK_BASELINES)])];
}

/** Whose reports the collection shows. */
export const collectorOf = ({ methods }: { methods: MethodId[] }): MethodId =>
  methods.find((method) => METHODS[method].variant) ?? 'wavelet';
