// The page's sliders. They stand outside any figure, so each follows the settings that it shows.
import { SHAPE_KEYS } from '../../settings/settings.ts';
import { live } from '../workbench/live.tsx';
import { ShapeControls } from './ShapeControls.tsx';
import { DepthSlider, EpsilonSlider, PeopleSlider } from './sliders.tsx';

export const LiveEpsilon = live(['eps'], EpsilonSlider);
export const LiveDepth = live(['J', 'eps', 'n'], DepthSlider);
export const LivePeople = live(['n'], PeopleSlider);
export const LiveShape = live(SHAPE_KEYS, ShapeControls);
