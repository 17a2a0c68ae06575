import { type FunctionComponent, type ReactNode, useState } from 'react';
import { t } from '../../i18n/translate.ts';
import { type FigureId, FIGURES } from '../../state/figures.ts';
import { Recovery } from '../../ui/Recovery.tsx';
import { drawFigures } from '../by-id.tsx';
import type { ViewProps } from '../view-props.ts';
import type { RunProps } from './run-props.ts';
import { useSnapshot } from './use-snapshot.ts';
import { useTypicalErrors } from './use-typical-errors.ts';

const FILES = import.meta.glob<FunctionComponent<ViewProps>>('./figures/*.tsx', {
  eager: true,
  import: 'default',
});

function RunFigures(props: ViewProps & { ids: FigureId[] }): ReactNode {
  const { ids, settings } = props;
  const wanted = ids.reduce((all, id) => ({ ...all, ...FIGURES[id].ofRun?.(settings) }), {
    methods: [] as typeof settings.methods,
  });
  const snapshot = useSnapshot(props, wanted);
  const typical = useTypicalErrors(snapshot.answer?.request, settings);
  const [pointed, onPoint] = useState<RunProps['pointed']>();
  return drawFigures<RunProps>(FILES, ids, { ...props, snapshot, typical, pointed, onPoint });
}

export function ExploreFigures({ ids, ...props }: ViewProps & { ids: FigureId[] }): ReactNode {
  const ofRun = ids.filter((id) => FIGURES[id].ofRun);
  const others = ids.filter((id) => !ofRun.includes(id));
  return (
    <>
      {ofRun.length > 0 && (
        <Recovery part={t('This run')} retryOn={props.settings}>
          <RunFigures {...props} ids={ofRun} />
        </Recovery>
      )}
      {drawFigures(FILES, others, props)}
    </>
  );
}
