import { type ComponentType, type ReactNode, useState } from 'react';
import type { FigureId } from '../../settings/figures.ts';
import { drawFigures } from '../workbench/by-id.tsx';
import type { ViewProps } from '../workbench/view-props.ts';
import type { ExploreProps } from './pointing.tsx';

const FILES = import.meta.glob<ComponentType<ExploreProps>>('./figures/*.tsx', {
  eager: true,
  import: 'default',
});

export function ExploreFigures(props: ViewProps & { ids: FigureId[] }): ReactNode {
  const [pointing, onPointing] = useState<ExploreProps['pointing']>();
  return drawFigures(FILES, props.ids, { ...props, pointing, onPointing });
}
