import type { ReactNode } from 'react';
import { statisticName } from '../../i18n/statistics.ts';
import { t } from '../../i18n/translate.ts';
import type { Metric } from '../../ldp/errors.ts';
import { isStatistic, percentOf, usualStatisticsWith } from '../../ldp/statistics.ts';
import { type Options, Segmented, Select } from '../../ui/controls/choices.tsx';
import { NumberInput } from '../../ui/controls/NumberInput.tsx';
import { bind, type ViewProps } from '../workbench/view-props.ts';

const PERCENTS = { min: 0.001, max: 99.999 };

const KINDS_OF_ERROR: Options<Metric> = [
  ['wasserstein', 'Wasserstein'],
  ['ks', 'KS'],
  ['range20', () => t('Range {width}', { width: 0.2 })],
  ['range40', () => t('Range {width}', { width: 0.4 })],
];

/** How to judge a whole distribution. */
export function KindOfError({ isBrief, ...props }: ViewProps & { isBrief?: boolean }): ReactNode {
  return (
    <Segmented
      label={t('Kind of error')}
      options={isBrief ? KINDS_OF_ERROR.slice(0, 2) : KINDS_OF_ERROR}
      {...bind(props, 'metric')}
    />
  );
}

/** The whole distribution or one statistic. A percentile gets a field for its number. */
export function WhatToLearn({ settings: { metric }, update }: ViewProps): ReactNode {
  const options: Options<Metric> = [
    [isStatistic(metric) ? 'wasserstein' : metric, t('The whole distribution')],
    ...usualStatisticsWith(metric).map((one) => [one, statisticName(one)] as const),
  ];
  return (
    <div className="field-row what-to-learn">
      <Select
        label={t('What to learn')}
        value={metric}
        options={options}
        onChange={(one) => update({ metric: one })}
      />
      {isStatistic(metric) && metric !== 'mean' && (
        <NumberInput
          label={t('Percentile')}
          value={percentOf(metric)}
          range={PERCENTS}
          onChange={(percent) => update({ metric: `p${percent}` })}
        />
      )}
    </div>
  );
}

/** All that an error figure can be judged by. */
export function MetricChoice(props: ViewProps): ReactNode {
  return (
    <>
      <WhatToLearn {...props} />
      {!isStatistic(props.settings.metric) && <KindOfError {...props} />}
    </>
  );
}
