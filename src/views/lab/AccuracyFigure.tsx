import type { ReactNode } from 'react';
import { DistributionChart } from '../../charts/DistributionChart.tsx';
import { errorScale, type ErrorScale } from '../../charts/geometry/error-series.ts';
import type { Pen } from '../../charts/pens.ts';
import { RankingChart, rankingHeight, type Standing } from '../../charts/RankingChart.tsx';
import { formatPosition } from '../../data/units.ts';
import { formatCount } from '../../i18n/format.ts';
import { methodLabel } from '../../i18n/methods.ts';
import { statisticAsSubject } from '../../i18n/statistics.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { Picture } from '../../ldp/audit/picture.ts';
import { quantile } from '../../ldp/cdf.ts';
import type { Metric } from '../../ldp/errors.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { isStatistic, unusualStatistic } from '../../ldp/statistics.ts';
import { comparedMethods } from '../../settings/compared-methods.ts';
import type { Settings } from '../../settings/settings.ts';
import { experimentsIn, type Race, type RaceRequest, raceWithoutTruth } from '../../state/lab/race.ts';
import type { Job } from '../../state/lab/use-job.ts';
import { Segmented } from '../../ui/controls/choices.tsx';
import { Figure } from '../../ui/figure/Figure.tsx';
import type { TableData } from '../../ui/figure/Table.tsx';
import { distributionTable } from '../captions/distribution-table.ts';
import { originOfMeans, originOfRuns } from '../captions/origin.ts';
import { MetricChoice } from '../controls/MetricChoice.tsx';
import { TruthSwitch } from '../controls/switches.tsx';
import { standingsOf } from '../errors/standings.ts';
import { bind, type ViewProps } from '../workbench/view-props.ts';

const CURVE_HEIGHT = 210;

/** The mark is in the name, so that every legend, tooltip, table and export has it. */
const ownPen = (leaks: boolean): Pen =>
  leaks
    ? { label: t('This code (leaks)'), colour: 'var(--alert)' }
    : { label: t('This code'), colour: 'var(--own)' };

/** A method that leaks stands where its error puts it, but takes no place from those that keep the promise. */
function standingsWith(
  { own, builtIn }: Required<Race>['errors'],
  metric: Metric,
  leaks: boolean,
): Standing[] {
  const [{ summary }] = standingsOf([own], metric, {});
  const mark = { pen: ownPen(leaks), isMarked: true };
  if (!leaks)
    return standingsOf([...builtIn, own], metric, {}).map((one) =>
      one.summary === summary ? { ...one, ...mark } : one,
    );
  return [...standingsOf(builtIn, metric, {}), { ...mark, place: '–', summary, bits: 0 }].sort(
    (a, b) => a.summary.mean - b.summary.mean,
  );
}

/** With so few, the error comes from the question that is asked, and hardly from the noise. */
const FEW_ANSWERS = 4;

const warnOfFewAnswers = (picture?: Picture): string | false =>
  picture?.kind === 'label' &&
  picture.labels.length <= FEW_ANSWERS &&
  t(
    'With only {count, plural, one {# possible report} other {# possible reports}}, it cannot see the data’s shape, whatever ε is.',
    {
      count: picture.labels.length,
    },
  );

function verdictOn(standings: Standing[], metric: Metric, scale: ErrorScale, leaks: boolean): string {
  const own = standings.find(({ isMarked }) => isMarked) ?? standings[0];
  const error = scale.format(own.summary.mean);
  const finding = isStatistic(metric)
    ? t('<b>{statistic} is typically off by {error}.</b>', { statistic: statisticAsSubject(metric), error })
    : t('<b>Typically off by {error}.</b>', { error });
  if (leaks) return sentences(finding, t('But it leaks, so it gets no place in the ranking.'));
  const place = Number(own.place.replace('=', ''));
  const all = standings.length;
  return sentences(
    finding,
    own.place.startsWith('=')
      ? t('It ties for place {place} of {all}.', { place, all })
      : t('It takes place {place} of {all}.', { place, all }),
    place > 1 && t('The best method is off by {error}.', { error: scale.format(standings[0].summary.mean) }),
  );
}

/** The chart has the reader's method, the best, and those of any error figure. The table has all. */
function shortListOf(standings: Standing[], settings: Settings): Standing[] {
  const best = standings.find(({ isMarked }) => !isMarked);
  const labels = comparedMethods(settings).map(methodLabel);
  return standings.filter((one) => one.isMarked || one === best || labels.includes(one.pen.label));
}

const tableOf = (standings: Standing[], scale: ErrorScale): TableData => ({
  columns: [t('Place', {}, 'in a ranking'), t('Method'), scale.heading, t('Standard error')],
  rows: standings.map(({ place, pen, summary }) => [
    place.startsWith('=') ? t('{place} (tie)', { place: place.slice(1) }) : place,
    pen.label,
    summary.mean * scale.factor,
    summary.standardError * scale.factor,
  ]),
});

function termsOf({ recipe, asked, runs }: RaceRequest, { isLearned, errors }: Race): string {
  return sentences(
    errors &&
      t(
        'Every method gets the same {people} people, the same ε and {runs} runs. The table in Options lists them all.',
        {
          people: formatCount(recipe.n),
          runs,
        },
      ),
    asked > recipe.n &&
      t('The code runs person by person, so the Lab took {people} people in place of {asked}.', {
        people: formatCount(recipe.n),
        asked: formatCount(asked),
      }),
    isLearned && t('The code has no estimate function, so the Lab learned one by feeding it known values.'),
  );
}

interface AccuracyProps extends ViewProps {
  answer: Required<Job<RaceRequest, Race>>['answer'];
  /** The audit's, of this code's reports. */
  picture?: Picture;
  busy: boolean;
}

export function AccuracyFigure({
  answer: { request, result },
  picture,
  busy,
  ...props
}: AccuracyProps): ReactNode {
  const { settings } = props;
  const { recipe, leaks, runs } = request;
  const race = settings.truth ? result : raceWithoutTruth(result);
  const { truth } = race.snapshot;
  const curves = [{ pen: ownPen(leaks), cdf: race.cdf }];
  // A new percentile takes a new race, and the old one stays meanwhile.
  const isMeasured = unusualStatistic(settings.metric) === undefined || settings.metric === request.statistic;
  const metric = isMeasured ? settings.metric : (request.statistic ?? 'wasserstein');
  const scale = errorScale(metric, recipe.axis);
  const standings = race.errors && standingsWith(race.errors, metric, leaks);
  const shortList = standings && shortListOf(standings, settings);
  const median = formatPosition(recipe.axis, quantile(race.cdf, 0.5));
  const used = { ...settings, ...request.settings, trials: runs };
  return (
    <Figure
      id="lab-accuracy"
      title={t('How accurate is it?')}
      summary={
        standings
          ? sentences(verdictOn(standings, metric, scale, leaks), warnOfFewAnswers(picture))
          : sentences(
              t('<b>It puts the median at {median}.</b>', { median }),
              leaks && t('But it leaks.'),
              t('Errors are hidden with the truth.'),
            )
      }
      busy={busy}
      height={CURVE_HEIGHT + (shortList ? rankingHeight(shortList.length) : 0)}
      table={() =>
        standings ? tableOf(standings, scale) : distributionTable(recipe.axis, settings.curve, truth, curves)
      }
      origin={() =>
        standings
          ? originOfMeans(experimentsIn(request), used)
          : originOfRuns({ ...props, recipe, settings: used }, METHOD_IDS, { hasErrors: false })
      }
      tools={
        <>
          <Segmented
            label={t('Curve')}
            options={{ cdf: t('Cumulative'), density: t('Density') }}
            {...bind(props, 'curve')}
          />
          <MetricChoice {...props} />
          <TruthSwitch {...props} />
        </>
      }
      note={sentences(
        standings &&
          metric === 'wasserstein' &&
          t('The error is the <wasserstein>Wasserstein error</wasserstein> of the whole distribution.'),
        termsOf(request, race),
      )}
    >
      <DistributionChart
        axis={recipe.axis}
        height={CURVE_HEIGHT}
        kind={settings.curve}
        truth={truth}
        curves={curves}
        statistic={isStatistic(metric) ? metric : undefined}
      />
      {shortList && <RankingChart standings={shortList} scale={scale} showsBits={false} />}
    </Figure>
  );
}
