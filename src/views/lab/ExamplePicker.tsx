import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { HONEST_IDS, type LabId, PUZZLE_IDS } from '../../settings/lab-examples.ts';
import { nameOf, puzzleNumber } from './examples.ts';

interface ExamplePickerProps {
  /** Missing while the code on show is a link's. */
  chosen?: LabId;
  onPick: (id: LabId) => void;
}

export function ExamplePicker({ chosen, onPick }: ExamplePickerProps): ReactNode {
  const button = (id: LabId): ReactNode => (
    <button
      key={id}
      type="button"
      aria-label={nameOf(id)}
      aria-pressed={id === chosen}
      onClick={() => onPick(id)}
    >
      {puzzleNumber(id) || nameOf(id)}
    </button>
  );
  const group = (label: string, ids: readonly LabId[]): ReactNode => (
    <div role="group" aria-label={label}>
      <span aria-hidden="true">{label}</span>
      {ids.map(button)}
    </div>
  );
  return (
    <div className="lab-picker">
      <div>{button('own')}</div>
      {group(t('Examples'), HONEST_IDS)}
      {group(t('Find the bug'), PUZZLE_IDS)}
    </div>
  );
}
