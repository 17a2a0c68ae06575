import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import { Segmented } from '../../../ui/controls/choices.tsx';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { MetricSwitch, TruthSwitch } from '../../controls/switches.tsx';
import { bind, type ViewProps } from '../../workbench/view-props.ts';
import { useForecastMap } from '../use-forecast-map.tsx';
import { useSimulatedMap } from '../use-simulated-map.tsx';

export default function MapFigure(props: ViewProps): ReactNode {
  const { settings } = props;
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
      title={t('Wavelet’s error over ε and J')}
      tools={
        <>
          <Segmented
            label={t('Kind of map')}
            options={{ forecast: t('Forecast'), runs: t('Simulation') }}
            {...bind(props, 'map')}
          />
          <MetricSwitch {...props} />
          {settings.map === 'forecast' && <TruthSwitch {...props} />}
        </>
      }
    />
  );
}
