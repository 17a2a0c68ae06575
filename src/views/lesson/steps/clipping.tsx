import type { ReactNode } from 'react';
import { BarList } from '../../../charts/lesson/BarList.tsx';
import { binShares, densitySpan } from '../../../charts/geometry/curves.ts';
import { Block } from '../../../charts/lesson/marks.tsx';
import { penOf } from '../../../charts/pens.ts';
import { formatDistance } from '../../../data/units.ts';
import { indexOfMinimum } from '../../../ldp/numeric/arrays.ts';
import { PAPER_GRID } from '../../../ldp/errors.ts';
import { resolveJ } from '../../../state/tasks/experiments.ts';
import { type Answer, useTask } from '../../../state/tasks/use-task.ts';
import { formatCount, formatPeople } from '../../../i18n/format.ts';
import { msg, t } from '../../../i18n/translate.ts';
import { rich } from '../../../ui/text/rich.tsx';
import { EpsilonSlider, RedrawButton } from '../../controls/sliders.tsx';
import { FlagSwitch } from '../../controls/switches.tsx';
import { TERMS } from '../../../ui/text/Term.tsx';
import { originOf } from '../../captions/origin.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import { LessonDistribution } from '../LessonDistribution.tsx';
import { type Step, tex, words } from '../step.ts';
import { StepLayout } from '../StepLayout.tsx';

const BARS_HEIGHT = 135;

function summaryOf({ request, result }: Answer<'arrivals'>, isClipped: boolean): string {
  const bins = 2 ** result.levels.length;
  const shares = binShares(isClipped ? result.estimate : result.unclipped, bins);
  const negatives = shares.filter((share) => share < -1e-12).length;
  const error = formatDistance(request.recipe.axis, isClipped ? result.error : result.unclippedError);
  return isClipped
    ? t(
        'With <clipping>clipping</clipping>, {negatives} of {bins} bins are below zero, and this run <wasserstein>is off by</wasserstein> {error}.',
        { negatives, bins, error },
      )
    : t(
        'Without <clipping>clipping</clipping>, {negatives} of {bins} bins are below zero, and this run <wasserstein>is off by</wasserstein> {error}.',
        { negatives, bins, error },
      );
}

function Allocation(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const { eps: epsilon, seed, clip } = settings;
  const { answer, busy } = useTask(
    'arrivals',
    recipe && { recipe, epsilon, seed, arrived: recipe.n, J: resolveJ(settings, recipe.n) },
  );
  const { request, result } = answer ?? {};
  const levels = result?.levels ?? [];
  const cells = 2 ** levels.length;
  const cdf = clip ? result?.estimate : result?.unclipped;
  const [first, last] = [levels.at(0), levels.at(-1)].map((level) => formatCount(level?.users ?? 0));
  const bars = levels.map(({ j, users }) => ({
    label: t('Level {level}', { level: j }),
    value: users,
    text: formatCount(users),
    colour: 'var(--wavelet)',
  }));
  return (
    <StepLayout
      prose={
        <>
          <p>
            {rich(
              'Each person reports on only one <level>level</level> of detail, so the levels must share our {people}. Errors in wide intervals cost more, but there are more narrow ones to estimate. At a small <epsilon>ε</epsilon> these balance. Here level 0 gets {firstCount}, and level {lastLevel} gets {lastCount}.',
              {
                level: TERMS.level,
                epsilon: TERMS.epsilon,
                people: formatPeople(recipe?.n ?? 0),
                firstCount: first,
                lastLevel: levels.length - 1,
                lastCount: last,
              },
            )}
          </p>
          <p>
            {rich(
              'With so few, the noise added for privacy can give half of an interval more people than all of it, and the other half a negative number. <b>Clipping</b> caps each half at the whole.',
            )}
          </p>
        </>
      }
      task={t(
        'Drag the lowest bin up to zero, and watch the others make room. Raise ε: which levels gain people?',
      )}
      controls={
        <>
          <EpsilonSlider {...props} />
          <FlagSwitch {...props} flag="clip">
            {t('Clip negative shares')}
          </FlagSwitch>
          <RedrawButton {...props} />
        </>
      }
    >
      <LessonDistribution
        id="allocation"
        title={t('Sharing out people, and repairing the result')}
        summary={answer && summaryOf(answer, clip)}
        busy={busy}
        origin={() => originOf([{ ...request, grid: PAPER_GRID }])}
        above={{
          height: BARS_HEIGHT,
          chart: request && (
            <BarList
              groups={[{ title: t('People on each level'), bars }]}
              full={request.recipe.n / 2}
              height={BARS_HEIGHT}
            />
          ),
        }}
        chart={
          request &&
          result &&
          cdf && {
            axis: request.recipe.axis,
            kind: 'density',
            bins: cells,
            span: densitySpan([result.truth, result.unclipped, result.estimate], cells),
            decorate(plot) {
              const raw = binShares(result.unclipped, cells);
              const worst = indexOfMinimum(raw);
              return {
                marks: binShares(cdf, cells).map((share, bin) => (
                  <Block
                    key={bin}
                    plot={plot}
                    from={bin / cells}
                    to={(bin + 1) / cells}
                    low={Math.min(0, share)}
                    high={0}
                    colour="var(--alert)"
                  />
                )),
                handles:
                  raw[worst] < 0
                    ? [
                        {
                          label: t('The lowest bin'),
                          text: clip ? t('clipped') : t('below zero'),
                          at: [plot.x((worst + 0.5) / cells), plot.view.y(clip ? 0 : raw[worst])],
                          direction: 'vertical',
                          value: Number(clip),
                          range: [0, 1],
                          step: 1,
                          valueAt: (y) => 1 - plot.view.shareAt(y) / raw[worst],
                          onChange: (value) => update({ clip: value === 1 }),
                        },
                      ]
                    : [],
              };
            },
            truth: result.truth,
            curves: [{ pen: { ...penOf('wavelet'), label: clip ? t('Clipped') : t('Not clipped') }, cdf }],
          }
        }
      />
    </StepLayout>
  );
}

export default {
  name: msg('Clipping'),
  title: msg('Who answers what'),
  preset: { n: 5000, eps: 2, J: 4, clip: false },
  inExplore: { methods: ['wavelet'], curve: 'density' },
  formula: () => ({
    lines: [
      tex`n_j \propto 2^{-j} \, {V_j}^{1/2}`,
      tex`|${words(t('left', {}, 'half of a cell'))} - ${words(t('right', {}, 'half of a cell'))}| \le M`,
    ],
    gloss: t('V measures how noisy one report is at level j. M is the share of people in the whole cell.'),
  }),
  Body: Allocation,
} satisfies Step;
