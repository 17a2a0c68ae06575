import { type ComponentType, type ReactNode, useState } from 'react';
import type { FigureId } from '../../state/figures.ts';
import { drawFigures } from '../by-id.tsx';
import type { ViewProps } from '../view-props.ts';
import type { ExploreProps } from './pointing.tsx';

const FILES = import.meta.glob<ComponentType<ExploreProps>>('./figures/*.tsx', {
  eager: true,
  import: 'default',
});

export function ExploreFigures(props: ViewProps & { ids: FigureId[] }): ReactNode {
  const [pointing, onPointing] = useState<ExploreProps['pointing']>();
  return drawFigures(FILES, props.ids, { ...props, pointing, onPointing });
}
