import type { ReactNode } from 'react';
import type { ErrorScale } from '../../../charts/geometry/error-series.ts';
import { t } from '../../../i18n/translate.ts';
import { isEmbedded, usePlacement } from '../../../ui/figure/placement.tsx';
import { Table, type TableData } from '../../../ui/figure/Table.tsx';
import { Phrase } from '../../../ui/text/Phrase.tsx';
import type { ViewProps } from '../../workbench/view-props.ts';
import { inExplore, levelsOf, type Plan, type Question } from './plans.ts';
import type { Plans } from './use-plans.ts';
import { nameOf, textOf } from './words.ts';

export const deploymentOf = (plan?: Plan): TableData => ({
  columns: [t('Level j'), 'd', 'm', 'p', 'q', t('People nⱼ')],
  rows: plan ? levelsOf(plan).map(({ j, d, m, p, q, users }) => [j, d, m, p, q, users]) : [],
});

interface PlanChoicesProps extends ViewProps {
  plans: Plans;
  question: Question;
  scale: ErrorScale;
}

/** The answers, of which one is chosen: to see level by level, or to try in Explore. */
export function PlanChoices({
  plans,
  question,
  scale,
  recipe,
  settings,
  update,
}: PlanChoicesProps): ReactNode {
  const { answers, errors } = plans;
  const isInPost = isEmbedded(usePlacement().where);
  const chosen = answers.find(({ basis }) => basis === settings.deploy) ?? answers[0];
  const { plan } = chosen;
  const apply = (): void => {
    if (!plan || !recipe) return;
    update(inExplore(plan, recipe, settings));
    scrollTo(0, 0);
  };
  return (
    <>
      <div className="proposals" role="radiogroup" aria-label={t('Plan to deploy')}>
        {answers.map((answer) => (
          <label key={answer.basis}>
            <input
              type="radio"
              name="deploy"
              checked={answer === chosen}
              onChange={() => update({ deploy: answer.basis })}
            />
            <span className="hint">{nameOf(answer, errors.forecasts.length > 0)}</span>
            <Phrase as="b">
              {textOf(answer, question, scale)}
              {answer.plan && `, J = ${levelsOf(answer.plan).length - 1}`}
            </Phrase>
          </label>
        ))}
      </div>
      <div className="plan-uses">
        {!isInPost && (
          <div className="actions">
            <button type="button" disabled={!plan || plans.busy} onClick={apply}>
              {t('Apply this plan to Explore')}
            </button>
            <p className="hint">
              {plan?.measured !== undefined &&
                t('Explore will show a typical error of {error}.', { error: scale.format(plan.measured) })}
            </p>
          </div>
        )}
        {plan && (
          <details className="fold" open={isInPost || settings.deploy !== 'bound'}>
            <summary>{t('Levels to deploy')}</summary>
            <Table label={t('Levels to deploy')} data={deploymentOf(plan)} />
            {!isInPost && (
              <p className="hint">
                {t(
                  'A report has d entries, of which m are not 0. One’s own keeps its sign with chance p, and any other is +1 with chance q.',
                )}
              </p>
            )}
          </details>
        )}
      </div>
    </>
  );
}
