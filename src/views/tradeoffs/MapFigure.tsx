import type { ReactNode } from 'react';
import { optionsOf, Segmented } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { MetricSwitch } from '../controls/switches.tsx';
import type { ViewProps } from '../view-props.ts';
import { useForecastMap } from './use-forecast-map.tsx';
import { useSimulatedMap } from './use-simulated-map.tsx';

export function MapFigure(props: ViewProps): ReactNode {
  const { settings, update } = props;
  // One frame serves both, so that its menu outlasts the switch. The map that has no recipe computes nothing.
  const idle = { ...props, recipe: undefined };
  const maps = {
    forecast: useForecastMap(settings.map === 'forecast' ? props : idle),
    runs: useSimulatedMap(settings.map === 'runs' ? props : idle),
  };
  return (
    <Figure
      {...maps[settings.map]}
      id="error-map"
      title="Wavelet’s error over ε and J"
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
