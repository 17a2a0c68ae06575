import { nameBin, type PollChartProps } from '../charts/answer-axis.tsx';
import type { Bins } from '../tasks/bins.ts';
import { t } from '../../../i18n/translate.ts';
import type { Uncertain } from '../../../ldp/poll/summary.ts';
import type { TableData } from '../../../ui/figure/Table.tsx';

interface ShownBars {
  bins: Bins;
  bars: Uncertain[];
  /** Where the people are made up. */
  truth?: number[];
}

export const intervalColumns = (): string[] => [
  t('Lower', {}, 'end of an interval'),
  t('Upper', {}, 'end of an interval'),
];

export function barsTable(poll: PollChartProps['poll'], { bins, bars, truth }: ShownBars): TableData {
  return {
    columns: [
      t('Answer', {}, 'noun'),
      ...(truth ? [t('True share'), t('Estimate')] : [t('Share of the class')]),
      ...intervalColumns(),
    ],
    rows: bars.map(({ estimate, lower, upper }, bin) => [
      nameBin({ poll, bins }, bin),
      ...(truth ? [truth[bin]] : []),
      estimate,
      lower,
      upper,
    ]),
  };
}

/** The top of an axis for charts that stand together. Bars of different widths cannot share one. */
export function sharedCeiling(charts: (ShownBars | undefined)[]): number {
  const drawn = charts.flatMap((chart) => chart ?? []);
  if (drawn.some(({ bins }) => bins.count !== drawn[0].bins.count)) return 0;
  return Math.max(
    0,
    ...drawn.flatMap(({ bars, truth = [] }) => [...bars.map(({ upper }) => upper), ...truth]),
  );
}
