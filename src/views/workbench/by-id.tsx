import { type ComponentType, type ReactNode } from 'react';
import { type FigureId, FIGURES } from '../../settings/figures.ts';
import { Recovery } from '../../ui/feedback/Recovery.tsx';
import { Watched } from './live.tsx';
import type { ViewProps } from './view-props.ts';

/** Of a folder's files, the one that is named after a figure or a step. */
export function byId<Content>(files: Record<string, Content>, id: string): Content {
  const path = Object.keys(files).find((one) => one.endsWith(`/${id}.tsx`));
  if (!path) throw new Error(`There is no file ${id}.tsx.`);
  return files[path];
}

export function drawFigures<Props extends ViewProps>(
  files: Record<string, ComponentType<Props>>,
  ids: FigureId[],
  props: Props,
): ReactNode {
  return ids.map((id) => (
    <Recovery key={id} part={FIGURES[id].name()} retryOn={props.settings}>
      <Watched part={byId(files, id)} props={props} />
    </Recovery>
  ));
}
