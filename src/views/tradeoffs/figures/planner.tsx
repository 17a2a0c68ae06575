import type { ReactNode } from 'react';
import { errorScale, type ErrorScale } from '../../../charts/geometry/error-series.ts';
import { t } from '../../../i18n/translate.ts';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { usePlacement } from '../../../ui/figure/placement.tsx';
import type { TableData } from '../../../ui/figure/Table.tsx';
import { originOf } from '../../captions/origin.ts';
import { WhatToLearn } from '../../controls/MetricChoice.tsx';
import type { ViewProps } from '../../workbench/view-props.ts';
import { deploymentOf, PlanChoices } from '../planner/PlanChoices.tsx';
import { chartHeight, PlannerChart } from '../planner/PlannerChart.tsx';
import { PlannerInputs } from '../planner/PlannerInputs.tsx';
import { questionOf } from '../planner/plans.ts';
import { type Plans, usePlans } from '../planner/use-plans.ts';
import { nameOf, noteOn, summaryOf } from '../planner/words.ts';

function tableOf({ answers, errors }: Plans, { heading, factor }: ErrorScale): TableData {
  return {
    columns: [t('Basis', {}, 'of a plan'), 'n', 'ε', heading, 'J', ...deploymentOf().columns],
    rows: answers.flatMap((answer) => {
      const { plan } = answer;
      if (!plan) return [];
      const { rows } = deploymentOf(plan);
      const name = nameOf(answer, errors.forecasts.length > 0);
      return rows.map((row) => [name, plan.n, plan.epsilon, plan.error * factor, rows.length - 1, ...row]);
    }),
  };
}

export default function PlannerFigure(props: ViewProps): ReactNode {
  const { recipe, settings } = props;
  const { where } = usePlacement();
  const fits = where === 'frame';
  const plans = usePlans(props);
  const { question, answers, errors } = plans;
  const scale = recipe && errorScale(questionOf(settings).metric, (errors.shown?.recipe ?? recipe).axis);
  const shown = question && scale && { plans, question, scale };
  const choices = shown && <PlanChoices {...props} {...shown} />;
  return (
    <Figure
      id="planner"
      title={t('Plan a collection')}
      summary={shown && summaryOf(answers, shown.question, shown.scale, errors.forecasts.length > 0)}
      busy={plans.busy}
      sweep={errors.sweep}
      origin={() => originOf(plans.experiments, { trials: settings.trials, isAutoJ: true })}
      table={scale && (() => tableOf(plans, scale))}
      note={noteOn(settings)}
      height={chartHeight(settings)}
      tools={
        <>
          {where !== 'page' && <WhatToLearn {...props} />}
          {fits && choices}
        </>
      }
      extra={
        <div className="stack planner">
          {scale && <PlannerInputs {...props} scale={scale} offersMetric={where === 'page'} />}
          {!fits && choices}
        </div>
      }
    >
      {shown && <PlannerChart {...shown} />}
    </Figure>
  );
}
