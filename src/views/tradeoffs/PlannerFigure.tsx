import type { ReactNode } from 'react';
import { BOUND, errorScale, type ErrorScale, type ErrorSeries } from '../../charts/error-series.ts';
import { ErrorChart } from '../../charts/ErrorChart.tsx';
import type { Pen } from '../../charts/style.ts';
import { clamp } from '../../ldp/arrays.ts';
import { LIMITS } from '../../ldp/check.ts';
import { CELLS } from '../../ldp/population.ts';
import { planLevels } from '../../ldp/wavelet/plan.ts';
import { LADDERS } from '../../ldp/wavelet/planner.ts';
import { experimentFor } from '../../state/experiments.ts';
import { type Settings, TOLERANCE } from '../../state/settings.ts';
import { useSweep } from '../../state/use-sweep.ts';
import { optionsOf, Select } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { formatPeople } from '../../ui/format.ts';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { Table } from '../../ui/Table.tsx';
import type { Point } from '../../worker/sweeper.ts';
import type { Experiment } from '../../worker/tasks/batch.ts';
import type { Scope } from '../scope.ts';
import { referenceLine, seriesOf, UNCERTAINTY_OF_MEAN } from '../series.ts';
import { type Basis, BASIS_NAMES, type Proposal, proposalFor, SIMULATED } from './planning.ts';
import { epsilonVariable, peopleVariable } from './variables.ts';

const HEIGHT = 300;
const TOLERATED: Pen = { label: 'Tolerated', colour: 'var(--ink)' };
const BASES = Object.keys(BASIS_NAMES) as Basis[];
const tidy = (value: number): number => Number(value.toPrecision(4));

function PlannerInputs({ settings, update, scale }: Scope & { scale: ErrorScale }): ReactNode {
  const { solve, people, eps, tolerance } = settings;
  return (
    <div className="field-row">
      <Select
        label="Find"
        value={solve}
        options={optionsOf({ n: 'People n', epsilon: 'Privacy loss ε', error: 'The error' })}
        onChange={(chosen) => update({ solve: chosen })}
      />
      {solve !== 'n' && (
        <NumberInput
          label="Given n"
          whole
          value={people}
          range={LIMITS.n}
          onChange={(n) => update({ people: n })}
        />
      )}
      {solve !== 'epsilon' && (
        <NumberInput
          label="Given ε"
          value={eps}
          range={LIMITS.epsilon}
          onChange={(epsilon) => update({ eps: epsilon })}
        />
      )}
      {solve !== 'error' && (
        <NumberInput
          label={`Tolerated error${scale.unit && ` (${scale.unit})`}`}
          value={tidy(tolerance * scale.factor)}
          range={{ min: tidy(TOLERANCE.min * scale.factor), max: tidy(TOLERANCE.max * scale.factor) }}
          onChange={(error) =>
            update({ tolerance: clamp(error / scale.factor, TOLERANCE.min, TOLERANCE.max) })
          }
        />
      )}
    </div>
  );
}

function answerText(solve: Settings['solve'], scale: ErrorScale, proposal?: Proposal): string {
  if (!proposal) return solve === 'n' ? 'over a billion people' : 'more than ε = 10';
  return {
    n: formatPeople(proposal.n),
    epsilon: `ε = ${proposal.epsilon}`,
    error: scale.format(proposal.error),
  }[solve];
}

function PlannerChart({
  settings,
  points,
  scale,
}: {
  settings: Settings;
  points: Point[];
  scale: ErrorScale;
}): ReactNode {
  const { solve, tolerance } = settings;
  if (solve === 'error') return null;
  const xOf = ({ crowd, epsilon }: Experiment): number => (solve === 'n' ? crowd.n : epsilon);
  const bounds = LADDERS[solve].map(
    (value) => planLevels({ n: settings.people, epsilon: settings.eps, [solve]: value }).bound,
  );
  const series: ErrorSeries[] = [
    referenceLine(BOUND, bounds, LADDERS[solve]),
    { pen: TOLERATED, kind: 'level', points: [{ x: 0, mean: tolerance }] },
    ...seriesOf(points, 'wasserstein', xOf, UNCERTAINTY_OF_MEAN),
  ];
  return (
    <ErrorChart
      height={HEIGHT}
      variable={(solve === 'n' ? peopleVariable : epsilonVariable)(LADDERS[solve])}
      scale={scale}
      series={series}
    />
  );
}

function experimentsFor({ crowd, settings }: Scope): Experiment[] | undefined {
  const { solve, people, eps } = settings;
  const given = { n: people, epsilon: eps };
  const designs = solve === 'error' ? [given] : LADDERS[solve].map((value) => ({ ...given, [solve]: value }));
  // The finest grid, since a tolerance is about the real error and not the part that 256 points can see.
  return (
    crowd &&
    SIMULATED.flatMap((method) =>
      designs.map(({ n, epsilon }) =>
        experimentFor(method, { ...crowd, n }, { ...settings, eps: epsilon, J: 'auto', grid: CELLS }),
      ),
    )
  );
}

/** The settings as they were when the points on show were asked for. */
function settingsOf(points: Point[], settings: Settings): Settings {
  const [first, second] = points.map(({ experiment }) => experiment);
  const solve =
    points.length === SIMULATED.length ? 'error' : first.crowd.n === second.crowd.n ? 'epsilon' : 'n';
  return { ...settings, solve, people: first.crowd.n, eps: first.epsilon };
}

export function PlannerFigure(scope: Scope): ReactNode {
  const { crowd, settings, update } = scope;
  const { points, busy, progress } = useSweep(experimentsFor(scope), settings.trials);
  const shown = points.length > 0 ? settingsOf(points, settings) : undefined;
  const scale = crowd && errorScale('wasserstein', (points.at(0)?.experiment.crowd ?? crowd).axis);
  const proposals = shown ? BASES.map((basis) => proposalFor(basis, shown, points)) : [];
  const answers = shown && scale ? proposals.map((proposal) => answerText(shown.solve, scale, proposal)) : [];
  const levels = proposals.at(BASES.indexOf(settings.deploy))?.levels;
  const deployment = {
    columns: ['Level j', 'd', 'm', 'p', 'q', 'People nⱼ'],
    rows: levels?.map(({ j, d, m, p, q, users }) => [j, d, m, p, q, users]) ?? [],
  };
  const summary =
    shown?.solve === 'error'
      ? `The bound guarantees a mean error of at most ${answers[0]}; on this data the paper’s method has ${answers[1]}.`
      : `To be off by at most ${scale?.format(settings.tolerance)} on average, the bound asks for ${answers[0]}; on this data the paper’s method needs ${answers[1]}.`;
  return (
    <Figure
      id="planner"
      title="Plan a collection"
      summary={shown && summary}
      busy={busy}
      progress={progress}
      table={
        scale &&
        (() => ({
          columns: ['Basis', 'n', 'ε', scale.heading, 'J', ...deployment.columns],
          rows: proposals.flatMap(
            (plan, i) =>
              plan?.levels.map(({ j, d, m, p, q, users }) => [
                BASIS_NAMES[BASES[i]],
                plan.n,
                plan.epsilon,
                plan.error * scale.factor,
                plan.levels.length - 1,
                j,
                d,
                m,
                p,
                q,
                users,
              ]) ?? [],
          ),
        }))
      }
      note={
        <p>
          The bound holds for any data; the simulations hold for data like this, drawn with replacement where
          n exceeds its size. Both speak of the mean Wasserstein error, so a single collection can do worse.
        </p>
      }
    >
      <div className="stack planner">
        {scale && <PlannerInputs {...scope} scale={scale} />}
        {shown && scale && <PlannerChart settings={shown} points={points} scale={scale} />}
        <div className="proposals" role="radiogroup" aria-label="Plan to deploy">
          {answers.map((answer, i) => (
            <label key={BASES[i]}>
              <input
                type="radio"
                name="deploy"
                checked={settings.deploy === BASES[i]}
                onChange={() => update({ deploy: BASES[i] })}
              />
              <span className="hint">{BASIS_NAMES[BASES[i]]}</span>
              <b>
                {answer}
                {proposals[i] && `, J = ${proposals[i].levels.length - 1}`}
              </b>
            </label>
          ))}
        </div>
        {levels && <Table label="Levels to deploy" data={deployment} />}
      </div>
    </Figure>
  );
}
