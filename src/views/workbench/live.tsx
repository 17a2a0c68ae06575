import { type ComponentType, createElement, type ReactNode, useContext, useMemo, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { InSight, Paused, useIsMoving, usePace } from '../../state/pace.ts';
import type { Settings } from '../../settings/settings.ts';
import { useRecipe } from '../../state/data/use-recipe.ts';
import { HidesTruth } from '../../state/tasks/withhold.ts';
import { usePlacement } from '../../ui/figure/placement.tsx';
import { Watch } from '../../drag/sight.ts';
import { MADE_UP } from '../embed/sources.ts';
import type { ViewProps } from './view-props.ts';

/** The page's settings, with their people. A lesson's step loads its own data. */
export function useWithRecipe(settings: Settings): Omit<ViewProps, 'update'> {
  const needsData = settings.embed.join() !== 'lesson';
  return { settings, recipe: useRecipe(needsData ? settings : { ...settings, ...MADE_UP }) };
}

/** A control that follows these settings through a move. It gets the others as they last rested. */
export function live<Props extends ViewProps>(
  keys: (keyof Settings)[],
  Control: ComponentType<Props>,
): ComponentType<Props> {
  return function Live(props) {
    const moved = usePace(
      useShallow(({ shown }) => Object.fromEntries(keys.map((key) => [key, shown[key]]))),
    );
    return <Control {...props} {...useWithRecipe({ ...props.settings, ...moved })} />;
  };
}

interface WatchedProps<Props> {
  part: ComponentType<Props>;
  props: Props;
  /** A part with controls outside its figure must follow them, wherever the figure is. */
  hasControls?: boolean;
}

/** A part with a `Figure` in it. During a move, the part follows the settings only while the figure is in sight. */
export function Watched<Props extends ViewProps>({
  part,
  props,
  hasControls,
}: WatchedProps<Props>): ReactNode {
  const [isInSight, setInSight] = useState(false);
  // A recording has settings of its own.
  const isRecorded = usePlacement().where === 'recording';
  const follows = isInSight || hasControls;
  const isMoving = useIsMoving() && !isRecorded;
  const settings = usePace(({ shown }) => (isMoving && follows ? shown : props.settings));
  const isPaused = useContext(Paused) || (isMoving && !follows);
  const watch = useMemo(() => ({ isMoving, setInSight }), [isMoving]);
  const own = useWithRecipe(settings);
  return (
    <Watch value={watch}>
      <InSight value={isInSight || isRecorded}>
        <Paused value={isPaused}>
          <HidesTruth value={!settings.truth}>{createElement(part, { ...props, ...own })}</HidesTruth>
        </Paused>
      </InSight>
    </Watch>
  );
}
