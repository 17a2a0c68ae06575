import type { ReactNode } from 'react';
import { optionsOf, Segmented } from '../../ui/choices.tsx';
import { MetricSwitch } from '../controls/switches.tsx';
import type { ViewProps } from '../view-props.ts';
import { ForecastMapFigure } from './ForecastMapFigure.tsx';
import { SimulatedMapFigure } from './SimulatedMapFigure.tsx';

export function MapFigure(props: ViewProps): ReactNode {
  const { settings, update } = props;
  const Shown = settings.map === 'forecast' ? ForecastMapFigure : SimulatedMapFigure;
  return (
    <Shown
      {...props}
      tools={
        <>
          <Segmented
            label="Kind of map"
            value={settings.map}
            options={optionsOf({ forecast: 'Forecast', runs: 'Simulated cells' })}
            onChange={(map) => update({ map })}
          />
          <MetricSwitch {...props} />
        </>
      }
    />
  );
}
