import type { ReactNode } from 'react';
import { BUNDLED_NAMES } from '../../data/histogram/bundled.ts';
import { SHAPE_NAMES } from '../../data/shape-names.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { sum } from '../../ldp/numeric/arrays.ts';
import { type DataId, DEFAULTS } from '../../settings/settings.ts';
import { useStore } from '../../state/store.ts';
import { useHistogram } from '../../state/data/use-histogram.ts';
import { type Options, optionsOf, Select } from '../../ui/controls/choices.tsx';
import type { ViewProps } from '../workbench/view-props.ts';

export function DataSelect({ settings, update }: ViewProps): ReactNode {
  const own = useStore(({ histograms }) => histograms.file);
  const ownName = settings.hist
    ? t('From the link')
    : (own?.name ?? (settings.data === 'file' && t('A missing file')));
  const options: Options<DataId> = [
    ...optionsOf(BUNDLED_NAMES),
    ...optionsOf(SHAPE_NAMES),
    ...(ownName ? [['file', ownName] as const] : []),
  ];
  const choose = (data: DataId): void => {
    // The size of the user's file says nothing about how many people other data should have.
    const n =
      data === 'file' && own && !settings.hist
        ? sum(own.counts)
        : settings.data === 'file'
          ? DEFAULTS.n
          : settings.n;
    update({ data, n, range: [], zoom: [] });
  };
  return (
    <Select
      label={t('Data')}
      value={settings.data}
      options={options}
      isOwn={(data) => data === 'file' && !settings.hist}
      onChange={choose}
    />
  );
}

/** Where real data comes from. */
export function DataCredit({ settings }: ViewProps): ReactNode {
  const histogram = useHistogram(settings);
  if (!histogram) return null;
  const count = sum(histogram.counts);
  const size = settings.resample
    ? t('Data: {count, plural, one {# value} other {# values}}, resampled.', { count })
    : t('Data: {count, plural, one {# value} other {# values}}.', { count });
  return <p className="hint">{sentences(size, histogram.credit)}</p>;
}
