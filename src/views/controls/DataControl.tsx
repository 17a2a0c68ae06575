import type { ReactNode } from 'react';
import { BUNDLED_NAMES } from '../../data/bundled.ts';
import { SHAPE_NAMES } from '../../data/shapes.ts';
import { sum } from '../../ldp/arrays.ts';
import { type DataId, DEFAULTS } from '../../state/settings.ts';
import { useStore } from '../../state/store.ts';
import { useDataset } from '../../state/use-crowd.ts';
import { type Options, optionsOf, Select } from '../../ui/choices.tsx';
import { formatCount } from '../../ui/format.ts';
import type { Scope } from '../scope.ts';
import { DrawingControl } from './DrawingControl.tsx';
import { ShapeControls } from './ShapeControls.tsx';

export function DataControl(scope: Scope): ReactNode {
  const { settings, update } = scope;
  const own = useStore(({ datasets }) => datasets.file);
  const dataset = useDataset(settings);
  const ownName = settings.hist
    ? 'From the link'
    : (own?.name ?? (settings.data === 'file' && 'A missing file'));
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
    update({ data, n, range: [] });
  };
  return (
    <div className="data-control">
      <Select label="Data" value={settings.data} options={options} onChange={choose} />
      {dataset && (
        <p className="hint">
          {formatCount(sum(dataset.counts))} values. {dataset.credit}
        </p>
      )}
      <ShapeControls {...scope} />
      {settings.data === 'drawn' && <DrawingControl {...scope} />}
    </div>
  );
}
