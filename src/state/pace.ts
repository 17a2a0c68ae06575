import { paceChanges } from '../drag/move.ts';
import { FIELDS, SETTING_KEYS } from '../settings/settings.ts';
import { useStore } from './store.ts';

const UNMOVABLE_KEYS = SETTING_KEYS.filter((key) => !FIELDS[key].isMovable);

function show(): void {
  const { settings, shown } = useStore.getState();
  if (shown !== settings) useStore.setState({ shown: settings });
}

function rest(): void {
  const { settings, rested } = useStore.getState();
  if (rested !== settings) useStore.setState({ shown: settings, rested: settings });
}

/** Keeps the store's `shown` and `rested` following its settings. */
export function followMoves(): void {
  const onChange = paceChanges({ show, rest });
  useStore.subscribe(({ settings }, { settings: before }) => {
    if (settings === before) return;
    onChange({ isMovable: UNMOVABLE_KEYS.every((key) => settings[key] === before[key]) });
  });
  rest();
}
