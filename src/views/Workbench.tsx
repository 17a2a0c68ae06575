import { type ReactNode, useContext } from 'react';
import { viewOf } from '../state/settings.ts';
import { FigureOrigin, Filling } from '../ui/surroundings.ts';
import { ControlBar } from './controls/ControlBar.tsx';
import { DataFailure } from './DataFailure.tsx';
import { ExploreFigures } from './explore/ExploreFigures.tsx';
import { Guide } from './Guide.tsx';
import { Headline } from './Headline.tsx';
import { useOwnData } from './import/use-own-data.tsx';
import { TradeoffFigures } from './lazy.tsx';
import { describeSettings } from './origin.ts';
import { NOT_FILLING } from './use-filling.ts';
import type { ViewProps } from './view-props.ts';

/** Explore or Trade-offs: figures, under one bar of controls that stays in sight. */
export function Workbench(props: ViewProps): ReactNode {
  const { settings, update } = props;
  const ownData = useOwnData();
  const isFilling = useContext(Filling).isOn;
  const only = settings.full === 'none' ? undefined : [settings.full];
  const isExplore = (only ? viewOf(only[0]) : settings.view) === 'explore';
  return (
    <div className={isFilling ? 'workbench slide' : 'workbench'}>
      {isFilling ? (
        <button type="button" className="quiet leave" onClick={() => update(NOT_FILLING)}>
          Exit
        </button>
      ) : (
        <Headline {...props} />
      )}
      <ControlBar {...props} isOnSlide={isFilling} ownData={ownData.ways} />
      {!isFilling && ownData.status}
      {ownData.dialogs}
      <div className="figures" id="figures" tabIndex={-1}>
        <DataFailure settings={settings} />
        <FigureOrigin value={describeSettings(props)}>
          {isExplore ? <ExploreFigures {...props} only={only} /> : <TradeoffFigures {...props} only={only} />}
        </FigureOrigin>
        {!isFilling && <Guide />}
      </div>
    </div>
  );
}
