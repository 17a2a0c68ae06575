import { type ReactNode, useLayoutEffect, useState } from 'react';
import {
  CoefficientChart,
  type CoefficientChartProps,
} from '../../../charts/coefficients/CoefficientChart.tsx';
import type { Pointed } from '../../../charts/coefficients/use-coefficient-probe.ts';
import { unmarked } from '../../../i18n/marks.ts';
import { methodLabel } from '../../../i18n/methods.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { WAVELET_IDS } from '../../../ldp/methods.ts';
import type { Settings } from '../../../settings/settings.ts';
import type { Answer } from '../../../state/tasks/use-task.ts';
import { Segmented } from '../../../ui/controls/choices.tsx';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { usePlacement } from '../../../ui/figure/placement.tsx';
import { methodColour } from '../../../ui/browser/theme.ts';
import { useMedia } from '../../../ui/browser/use-media.ts';
import { FlagSwitch } from '../../controls/switches.tsx';
import { originOfRuns } from '../../captions/origin.ts';
import { coefficientsScript } from '../../code/scripts.ts';
import { areClipped, countsOf, hasBalance, summaryOf, tableOf } from '../coefficient-reading.ts';
import { marginsOf } from '../margins.ts';
import type { ExploreProps } from '../pointing.tsx';
import { useSnapshot } from '../use-snapshot.ts';
import { useZoom, ZoomOut, zoomTo } from '../zoom.tsx';
import { bind } from '../../workbench/view-props.ts';

/** The least height of a row. In a post the figure has a fixed place, so there its rows share what there is. */
const ROW = { inPost: 0, onPage: 30, onPhone: 40, tall: 52 };
const LEGEND_AND_TICKS = 44;

export function chartOf(
  { request, result }: Answer<'snapshot'>,
  { raw, groups }: Pick<Settings, 'raw' | 'groups'>,
): Omit<CoefficientChartProps, 'height' | 'onPoint'> {
  return {
    axis: request.recipe.axis,
    epsilon: request.epsilon,
    rows: result.coefficients,
    balance: result.balance.length > 0 ? result.balance : undefined,
    colour: methodColour(request.detail ?? 'wavelet'),
    treatment: areClipped(request) ? 'clipped' : 'shrunk',
    showsRaw: raw,
    showsGroups: groups,
  };
}

/** A component, so that nothing is counted while its menu is closed. */
function Counts({ answer }: { answer: Answer<'snapshot'> }): ReactNode {
  return <p className="hint">{unmarked(countsOf(answer))}</p>;
}

export default function CoefficientFigure(props: ExploreProps): ReactNode {
  const { settings, update, onPointing } = props;
  const { answer, busy } = useSnapshot(props, { methods: [], detail: settings.detail });
  const [pointed, onPoint] = useState<Pointed>();
  useLayoutEffect(() => {
    if (!pointed || !answer) return;
    onPointing([pointed, answer]);
    return () => onPointing();
  }, [pointed, answer, onPointing]);
  const zoom = useZoom(settings);
  const isOnPhone = useMedia('(max-width: 599px)');
  const { where } = usePlacement();
  const least = where === 'embed' || where === 'recording' ? 340 : 256;
  const rowOnPage = isOnPhone ? (settings.groups ? ROW.tall : ROW.onPhone) : ROW.onPage;
  const row = settings.deep ? ROW.tall : where === 'page' ? rowOnPage : ROW.inPost;
  const height = Math.max(least, LEGEND_AND_TICKS + row * (answer?.result.coefficients.length ?? 0));
  return (
    <Figure
      id="coefficients"
      title={t('Coefficients, level by level')}
      summary={answer && summaryOf(answer)}
      busy={busy}
      height={height}
      table={answer && (() => tableOf(answer))}
      script={coefficientsScript(props, settings.detail)}
      origin={() => originOfRuns(props, [settings.detail], { hasErrors: false })}
      action={<ZoomOut {...props} />}
      tools={
        <>
          <Segmented
            label={t('Estimator')}
            options={WAVELET_IDS.map((id) => [id, methodLabel(id)] as const)}
            {...bind(props, 'detail')}
          />
          <FlagSwitch {...props} flag="raw">
            {t('Raw values, and which were clipped')}
          </FlagSwitch>
          <FlagSwitch {...props} flag="groups">
            {t('Each level’s people, and signs m in a report')}
          </FlagSwitch>
          <FlagSwitch {...props} flag="deep">
            {t('Taller rows')}
          </FlagSwitch>
          {answer && hasBalance(settings) && <Counts answer={answer} />}
        </>
      }
      note={sentences(
        t(
          'A <coefficient>coefficient</coefficient> compares the halves of a cell, and its bar stands on the fuller one. Each row has its own scale. Drag across to zoom.',
        ),
        hasBalance(settings) &&
          (zoom
            ? t(
                '<signal>Signal</signal> and noise are for the whole range, and need the truth, which a real collector lacks.',
              )
            : t('<signal>Signal</signal> and noise need the truth, which a real collector lacks.')),
      )}
    >
      {answer && (
        <CoefficientChart
          {...chartOf(answer, settings)}
          height={height}
          zoom={zoom}
          endLabels={marginsOf(settings).endLabels}
          pointed={pointed}
          onPoint={onPoint}
          onZoom={(ends) => update(zoomTo(ends))}
        />
      )}
    </Figure>
  );
}
