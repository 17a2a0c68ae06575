// The page's sliders. They stand outside any figure, so each follows the settings that it shows.
import type { ReactNode } from 'react';
import { SHAPE_KEYS } from '../../settings/settings.ts';
import { useStore } from '../../state/store.ts';
import { resolveJ } from '../../state/tasks/experiments.ts';
import { live } from '../workbench/live.tsx';
import { ShapeControls } from './ShapeControls.tsx';
import { DepthSlider, type DepthSliderProps, EpsilonSlider, PeopleSlider } from './sliders.tsx';

/** An automatic J depends on ε, but few moves of ε change it. The slider is rendered only for those. */
function DepthFollowingEpsilon(props: DepthSliderProps): ReactNode {
  const { settings, recipe } = props;
  const depth = useStore(({ shown }) => resolveJ({ J: settings.J, eps: shown.eps }, recipe?.n ?? settings.n));
  return <DepthSlider {...props} depth={depth} />;
}

export const LiveEpsilon = live(['eps'], EpsilonSlider);
export const LiveDepth = live(['J', 'n'], DepthFollowingEpsilon);
export const LivePeople = live(['n'], PeopleSlider);
export const LiveShape = live(SHAPE_KEYS, ShapeControls);
