import type { Variable } from '../../charts/ErrorChart.tsx';
import { formatCompact } from '../../ui/format.ts';

export const epsilonVariable = (values: number[]): Variable => ({
  name: 'ε',
  title: 'Privacy loss ε',
  values,
  isLog: true,
});

export const peopleVariable = (values: number[]): Variable => ({
  name: 'n',
  title: 'People n',
  values,
  isLog: true,
  format: formatCompact,
});

/** Shared by the figures, so that they share trials too. */
export const EPSILONS = [0.05, 0.1, 0.25, 0.5, 1, 2, 4, 7, 10];
