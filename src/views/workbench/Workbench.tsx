import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { figuresOf } from '../../settings/figures.ts';
import { ExportFooter } from '../../ui/figure/Figure.tsx';
import { usePlacement } from '../../ui/figure/placement.tsx';
import { ControlBar } from '../controls/ControlBar.tsx';
import { Figures } from './Figures.tsx';
import { Guide } from '../shell/Guide.tsx';
import { Headline } from '../shell/Headline.tsx';
import { useOwnData } from '../import/use-own-data.tsx';
import { afterPresenting } from '../shell/use-presenting.ts';
import type { ViewProps } from './view-props.ts';

/** Explore or Trade-offs: figures, under one bar of controls that stays in sight. */
export function Workbench(props: ViewProps): ReactNode {
  const { settings, update } = props;
  const ownData = useOwnData();
  const isSlide = usePlacement().where === 'slide';
  return (
    <div className={isSlide ? 'workbench slide' : 'workbench'}>
      {isSlide ? (
        <button type="button" className="quiet leave" onClick={() => update(afterPresenting())}>
          {t('Exit')}
        </button>
      ) : (
        <Headline {...props} />
      )}
      <ControlBar {...props} isOnSlide={isSlide} ownData={ownData.ways} />
      {!isSlide && ownData.status}
      {ownData.dialogs}
      <div className="figures" id="figures" tabIndex={-1}>
        <ExportFooter value="">
          <Figures
            {...props}
            showsClaims={settings.view === 'tradeoffs'}
            ids={settings.full === 'none' ? figuresOf(settings.view) : [settings.full]}
          />
        </ExportFooter>
        {!isSlide && <Guide />}
      </div>
    </div>
  );
}
