import { type ReactNode, useMemo } from 'react';
import { errorScale } from '../../charts/geometry/error-series.ts';
import { ForecastMap } from '../../charts/map/ForecastMap.tsx';
import { indexOfMinimum, integers } from '../../ldp/arrays.ts';
import { LIMITS } from '../../ldp/check.ts';
import { PAPER_GRID, VISIBLE_DEPTH } from '../../ldp/errors.ts';
import { resolveJ } from '../../state/experiments.ts';
import { type Answer, useTask } from '../../state/use-task.ts';
import type { FigureContent } from '../../ui/Figure.tsx';
import { Measured, useChartWidth } from '../../ui/Measured.tsx';
import { usePlacement } from '../../ui/placement.tsx';
import { useMedia } from '../../ui/use-media.ts';
import type { Runner } from '../../worker/runner.ts';
import type { Column, ColumnsRequest } from '../../worker/tasks/forecast.ts';
import { EPSILON_STEPS, HAS_ROOM_FOR_PEOPLE, PeopleSlider } from '../controls/sliders.tsx';
import { forecastName } from '../forecast-words.ts';
import type { ViewProps } from '../view-props.ts';
import { ChosenRun } from './ChosenRun.tsx';
import { useChosenPoint } from './use-chosen-point.ts';

const COLUMNS = 25;
const { min, max } = LIMITS.epsilon;
const EPSILONS = integers(0, COLUMNS - 1).map((column) => min * (max / min) ** (column / (COLUMNS - 1)));

/** On the fine grid one column takes as long as the whole map does on the paper's. */
async function columnByColumn(run: Runner, request: ColumnsRequest): Promise<Column[]> {
  const columns: Column[] = [];
  for (const epsilon of request.epsilons)
    columns.push(...(await run('forecastColumns', { ...request, epsilons: [epsilon] })));
  return columns;
}

const BESIDE = { map: 420, run: 420 };
const STACKED = { map: 265, run: 245 };
const layoutAt = (width: number): typeof BESIDE => (width < 560 ? STACKED : BESIDE);
const heightAt = (width: number): number =>
  layoutAt(width) === BESIDE ? BESIDE.map : STACKED.map + STACKED.run;

function Panels({ map, run }: Record<keyof typeof BESIDE, (height: number) => ReactNode>): ReactNode {
  const heights = layoutAt(useChartWidth());
  return (
    <div className={heights === BESIDE ? 'map-and-run' : undefined}>
      <Measured height={heights.map}>{map(heights.map)}</Measured>
      <Measured height={heights.run}>{run(heights.run)}</Measured>
    </div>
  );
}

function summaryOf({ request: { recipe, epsilon, metric }, result: { column } }: Answer<'mapPoint'>): string {
  const { format } = errorScale(metric, recipe.axis);
  const [best, byBound] = [column.errors, column.bounds].map(indexOfMinimum);
  const ending =
    best === byBound
      ? 'the bound picks it too'
      : `the bound picks J = ${byBound}, at ${format(column.errors[byBound])}`;
  return `${forecastName(recipe.n)} for ε = ${epsilon}: the error is lowest at J = ${best}, at ${format(column.errors[best])}; ${ending}.`;
}

/** The map as a forecast surface, with a run at its point. */
export function useForecastMap(props: ViewProps): FigureContent {
  const { recipe, settings, update } = props;
  const { metric, grid } = settings;
  const { where } = usePlacement();
  const isOnPhone = !useMedia(HAS_ROOM_FOR_PEOPLE);
  const point = useChosenPoint(props);
  const { answer, busy } = useTask(
    'forecastColumns',
    recipe && { recipe, epsilons: EPSILONS, metric, grid },
    { inParts: grid === PAPER_GRID ? undefined : columnByColumn },
  );
  const scale = useMemo(
    () => answer && errorScale(answer.request.metric, answer.request.recipe.axis),
    [answer],
  );
  const chosen = { epsilon: settings.eps, J: resolveJ(settings, recipe?.n ?? settings.n) };
  const isCapped =
    grid === PAPER_GRID && answer?.result.some(({ errors }) => indexOfMinimum(errors) >= VISIBLE_DEPTH);
  const column = point.answer?.result.column;
  return {
    summary: point.answer && summaryOf(point.answer),
    busy: busy || point.busy,
    height: heightAt,
    table:
      answer &&
      scale &&
      (() => ({
        columns: ['ε', 'J', `${scale.heading}, forecast`],
        rows: answer.result.flatMap(({ epsilon, errors }) =>
          errors.map((error, J) => [epsilon, J, error * scale.factor]),
        ),
      })),
    // A phone's bar of controls has no room for it.
    extra: isOnPhone && where === 'page' && <PeopleSlider {...props} />,
    note: `Drag the point through the pale area of low error, then change the number of people. Thin lines join equal errors.${isCapped ? ` Errors are measured at ${PAPER_GRID} points, which hides all detail past J = ${VISIBLE_DEPTH}.` : ''}`,
    children: answer && scale && (
      <Panels
        map={(height) => (
          <ForecastMap
            height={height}
            columns={answer.result}
            scale={scale}
            stops={EPSILON_STEPS}
            chosen={chosen}
            reading={column?.epsilon === chosen.epsilon ? scale.format(column.errors[chosen.J]) : undefined}
            onChoose={({ epsilon, J }) => update({ eps: epsilon, J })}
          />
        )}
        run={(height) => <ChosenRun point={point} height={height} />}
      />
    ),
  };
}
