import { type ReactNode, useContext } from 'react';
import { CoefficientChart, type CoefficientIndex } from '../../charts/CoefficientChart.tsx';
import { formatPosition } from '../../data/units.ts';
import { METHODS } from '../../ldp/methods.ts';
import { isImpossible, type LevelCoefficients } from '../../ldp/wavelet/coefficients.ts';
import type { Answer } from '../../state/use-task.ts';
import { optionsOf, Segmented } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { formatCount, formatList } from '../../ui/format.ts';
import { Recording } from '../../ui/surroundings.ts';
import type { TableData } from '../../ui/Table.tsx';
import { methodColour } from '../../ui/theme.ts';
import { useMedia } from '../../ui/use-media.ts';
import { FlagSwitch } from '../controls/switches.tsx';
import type { ViewProps } from '../view-props.ts';
import type { SnapshotState } from './use-snapshot.ts';

interface CoefficientFigureProps extends ViewProps {
  snapshot: SnapshotState;
  height: number;
  pointed?: CoefficientIndex;
  onPoint: (index?: CoefficientIndex) => void;
}

function countWhere(
  rows: LevelCoefficients[],
  holds: (row: LevelCoefficients, k: number) => boolean,
): number {
  let count = 0;
  for (const row of rows) for (let k = 0; k < row.level.d; k++) if (holds(row, k)) count++;
  return count;
}

function shrinkageOf(rows: LevelCoefficients[]): string {
  const halved = countWhere(rows, ({ raw, final }, k) => Math.abs(final[k]) < Math.abs(raw[k]) / 2);
  return `Refining moves each raw dot to its bar: it shrank ${formatCount(halved)} of ${formatCount(2 ** rows.length - 1)} coefficients by more than half.`;
}

function summaryOf({ request, result: { coefficients: rows } }: Answer<'snapshot'>): string {
  if (request.detail === 'wavelet-refined') return shrinkageOf(rows);
  const empty = rows.filter(({ level }) => level.users === 0).map(({ level }) => String(level.j));
  if (empty.length > 0) {
    return `There are too few people: nobody answers level${empty.length > 1 ? 's' : ''} ${formatList(empty)}, so the raw coefficients there are 0.`;
  }
  const [all, clear, clipped] = [
    2 ** rows.length - 1,
    countWhere(rows, ({ raw, sigma }, k) => Math.abs(raw[k]) > 2 * sigma),
    countWhere(rows, isImpossible),
  ].map(formatCount);
  return `Of ${all} raw coefficient${all === '1' ? '' : 's'}, ${clear} stand${clear === '1' ? 's' : ''} out of the noise and ${clipped} had to be clipped.`;
}

function tableOf({ request, result }: Answer<'snapshot'>, showsTruth: boolean): TableData {
  return {
    columns: [
      'j',
      'k',
      'From',
      'To',
      'People',
      'm',
      ...(showsTruth ? ['True'] : []),
      'Raw',
      'Final',
      'σ',
      'Beyond the cell’s mass',
    ],
    rows: result.coefficients.flatMap((row) => {
      const { j, d, m, users } = row.level;
      const edge = (k: number): string => formatPosition(request.recipe.axis, k / d);
      return Array.from(row.raw, (raw, k) => [
        j,
        k,
        edge(k),
        edge(k + 1),
        users,
        m,
        ...(showsTruth ? [row.truth[k]] : []),
        raw,
        row.final[k],
        row.sigma,
        isImpossible(row, k) ? 'yes' : 'no',
      ]);
    }),
  };
}

/** Tall enough to read a sign and a size. */
const ROW = 42;
const PHONE_ROW = 60;
const LEGEND_AND_TICKS = 44;

export function CoefficientFigure(props: CoefficientFigureProps): ReactNode {
  const {
    settings,
    update,
    snapshot: { answer, busy },
    pointed,
    onPoint,
  } = props;
  const levels = answer?.result.coefficients ?? [];
  const room = Math.max(1, Math.floor((props.height - LEGEND_AND_TICKS) / ROW));
  const rows = settings.deep ? levels : levels.slice(0, room);
  const isOnPhone = useMedia('(max-width: 599px)') && settings.embed.length === 0;
  const height = Math.max(props.height, LEGEND_AND_TICKS + (isOnPhone ? PHONE_ROW : ROW) * rows.length);
  const deepest = levels.length - 1;
  // A GIF has no button to show that there is more.
  const omission =
    useContext(Recording) && rows.length < levels.length
      ? ` Only levels 0 to ${rows.length - 1} are drawn.`
      : '';
  return (
    <Figure
      id="coefficients"
      title="Coefficients, level by level"
      summary={answer && summaryOf(answer) + omission}
      busy={busy}
      height={height}
      table={answer && (() => tableOf(answer, settings.truth))}
      tools={
        <>
          <Segmented
            label="Estimator"
            value={settings.detail}
            options={optionsOf({
              wavelet: METHODS.wavelet.label,
              'wavelet-refined': METHODS['wavelet-refined'].label,
            })}
            onChange={(detail) => update({ detail })}
          />
          <FlagSwitch {...props} flag="groups">
            Each level’s people, and signs m in a report
          </FlagSwitch>
        </>
      }
      extra={
        deepest >= room && (
          <button
            type="button"
            className="link unfold"
            aria-expanded={settings.deep}
            onClick={() => update({ deep: !settings.deep })}
          >
            {settings.deep ? 'Fold' : 'Show'} {deepest > room ? `levels ${room} to` : 'level'} {deepest}
          </button>
        )
      }
      note="Up means more people in an interval’s left half, down in its right. Each level has its own scale."
    >
      {answer && (
        <CoefficientChart
          axis={answer.request.recipe.axis}
          height={height}
          epsilon={answer.request.epsilon}
          rows={rows}
          colour={methodColour(answer.request.detail ?? 'wavelet')}
          treatment={answer.request.detail === 'wavelet' ? 'clipped' : 'shrunk'}
          showsTruth={settings.truth}
          showsGroups={settings.groups}
          pointed={pointed}
          onPoint={onPoint}
        />
      )}
    </Figure>
  );
}
