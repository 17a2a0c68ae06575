import type { ReactNode } from 'react';
import { peopleIn } from '../../data/recipe.ts';
import { msg, t, type Text } from '../../i18n/translate.ts';
import type { OracleChoice } from '../../ldp/baselines/oracles.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import { PAPER_GRID } from '../../ldp/errors.ts';
import { CELLS } from '../../ldp/population.ts';
import { ruleOfThumbJ } from '../../ldp/wavelet/plan.ts';
import { resolveJ } from '../../state/tasks/experiments.ts';
import { TRIALS } from '../../settings/settings.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { formatCount } from '../../i18n/format.ts';
import { NumberInput } from '../../ui/controls/NumberInput.tsx';
import { Explained } from '../../ui/text/Term.tsx';
import { bind, type ViewProps } from '../workbench/view-props.ts';
import { AutoDepthSwitch, FlagSwitch } from './switches.tsx';

const ORACLE_NAMES: Record<OracleChoice, Text> = {
  auto: msg('The better of kRR and OUE'),
  krr: msg('Randomised response (kRR)'),
  oue: msg('Unary encoding (OUE)'),
  olh: msg('Local hashing (OLH)'),
  subset: msg('Subset selection'),
};

export function MoreControls(props: ViewProps): ReactNode {
  const { settings, update, recipe } = props;
  const n = recipe?.n ?? settings.n;
  return (
    <>
      <AutoDepthSwitch {...props}>{t('Choose J automatically')}</AutoDepthSwitch>
      <p className="hint">
        <Explained>
          {t(
            'The <bound>bound</bound> picks J = {byBound}, and the <ruleOfThumb>rule of thumb</ruleOfThumb> {byRule}. The finest level now has {bins, plural, one {# bin} other {# bins}}.',
            {
              byBound: resolveJ({ ...settings, J: 'auto' }, n),
              byRule: ruleOfThumbJ(n),
              bins: 2 ** (resolveJ(settings, n) + 1),
            },
          )}
        </Explained>
      </p>
      <div className="side-by-side">
        <NumberInput label={t('Exact ε')} range={LIMITS.epsilon} {...bind(props, 'eps')} />
        <NumberInput
          label={t('Exact n')}
          whole
          value={n}
          // More than the data has is kept, for the box below. A refusal would move that box from under the click.
          range={LIMITS.n}
          onChange={(n) => update({ n })}
        />
      </div>
      {recipe?.source.id === 'counts' && (
        <FlagSwitch {...props} flag="resample">
          {t('Allow more people than the data’s {count}, by resampling', {
            count: formatCount(peopleIn(recipe.source.counts)),
          })}
        </FlagSwitch>
      )}
      <div className="side-by-side">
        <NumberInput label={t('Runs to average')} whole range={TRIALS} {...bind(props, 'trials')} />
        <NumberInput label={t('Seed')} whole range={LIMITS.seed} {...bind(props, 'seed')} />
      </div>
      <Select
        label={t('Measure errors at')}
        options={[
          [PAPER_GRID, t('{points} points, as the paper does', { points: formatCount(PAPER_GRID) })],
          [CELLS, t('{points} points, the finest grid', { points: formatCount(CELLS) })],
        ]}
        {...bind(props, 'grid')}
      />
      <Select label={t('Frequency oracle')} options={ORACLE_NAMES} {...bind(props, 'oracle')} />
      <Select
        label={t('Theme')}
        options={{
          auto: t('Same as the device'),
          light: t('Light', {}, 'theme'),
          dark: t('Dark', {}, 'theme'),
        }}
        {...bind(props, 'theme')}
      />
    </>
  );
}
