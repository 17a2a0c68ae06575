import { type ComponentType, createElement, type ReactNode, useContext, useId, useMemo } from 'react';
import { FigureAttention } from '../../drag/attention.ts';
import { useSight } from '../../drag/sight.ts';
import { useDrag, useIsMoving } from '../../drag/store.ts';
import type { Settings } from '../../settings/settings.ts';
import { useRecipe } from '../../state/data/use-recipe.ts';
import { useStore } from '../../state/store.ts';
import { HidesTruth } from '../../state/tasks/withhold.ts';
import { usePlacement } from '../../ui/figure/placement.tsx';
import { MADE_UP } from '../embed/sources.ts';
import type { ViewProps } from './view-props.ts';

/** The page's settings, with their people. A lesson's step loads its own data. */
export function useWithRecipe(settings: Settings): Omit<ViewProps, 'update'> {
  const needsData = settings.embed.join() !== 'lesson';
  return { settings, recipe: useRecipe(needsData ? settings : { ...settings, ...MADE_UP }) };
}

export interface LiveProps extends ViewProps {
  /** A control that is one slider may pass this on to it. It is then not rendered for that slider's own drag. */
  dragName?: string;
}

/** A control that follows a move of any of these settings, and sits out other moves. */
export function live<Props extends LiveProps>(
  keys: (keyof Settings)[],
  Control: ComponentType<Props>,
): ComponentType<Props> {
  return function Live(props) {
    const dragName = useId();
    const isHeld = useDrag(({ held }) => held === dragName);
    const settings = useStore(({ shown }) => {
      const follows = !isHeld && keys.some((key) => shown[key] !== props.settings[key]);
      return follows ? shown : props.settings;
    });
    return <Control {...props} {...useWithRecipe(settings)} dragName={dragName} />;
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
  const sight = useSight();
  // A recording has settings of its own.
  const isRecorded = usePlacement().where === 'recording';
  const follows = sight.isInSight || hasControls;
  const isMoving = useIsMoving() && !isRecorded;
  const settings = useStore(({ shown }) => (isMoving && follows ? shown : props.settings));
  const isInSight = sight.isInSight || isRecorded;
  const isPaused = useContext(FigureAttention).isPaused || (isMoving && !follows);
  const figureRef = sight.ref;
  const attention = useMemo(() => ({ isInSight, isPaused, figureRef }), [isInSight, isPaused, figureRef]);
  const own = useWithRecipe(settings);
  return (
    <FigureAttention value={attention}>
      <HidesTruth value={!settings.truth}>{createElement(part, { ...props, ...own })}</HidesTruth>
    </FigureAttention>
  );
}
