import type { ReactNode } from 'react';
import type { OracleChoice } from '../../ldp/baselines/oracles.ts';
import { LIMITS } from '../../ldp/check.ts';
import { PAPER_GRID } from '../../ldp/errors.ts';
import { CELLS } from '../../ldp/population.ts';
import { ruleOfThumbJ } from '../../ldp/wavelet/plan.ts';
import { resolveJ } from '../../state/experiments.ts';
import { TRIALS } from '../../state/settings.ts';
import { Select } from '../../ui/choices.tsx';
import { formatCount } from '../../i18n/format.ts';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { Explained } from '../../ui/Term.tsx';
import { bind, type ViewProps } from '../view-props.ts';
import { mostPeople } from './sliders.tsx';
import { AutoDepthSwitch, FlagSwitch } from './switches.tsx';

const ORACLE_NAMES: Record<OracleChoice, string> = {
  auto: 'kRR or OUE, whichever is better',
  krr: 'Randomised response (kRR)',
  oue: 'Unary encoding (OUE)',
  olh: 'Local hashing (OLH)',
  subset: 'Subset selection',
};

export function MoreControls(props: ViewProps): ReactNode {
  const { settings, update, recipe } = props;
  const n = recipe?.n ?? settings.n;
  return (
    <>
      <AutoDepthSwitch {...props}>Choose J automatically</AutoDepthSwitch>
      <p className="hint">
        <Explained>{`The bound picks J = ${resolveJ({ ...settings, J: 'auto' }, n)}, and the rule of thumb ${ruleOfThumbJ(n)}. The finest level now has ${formatCount(2 ** (resolveJ(settings, n) + 1))} bins.`}</Explained>
      </p>
      <div className="side-by-side">
        <NumberInput label="Exact ε" range={LIMITS.epsilon} {...bind(props, 'eps')} />
        <NumberInput
          label="Exact n"
          whole
          value={n}
          range={{ min: 1, max: mostPeople(recipe) }}
          onChange={(n) => update({ n })}
        />
      </div>
      {recipe?.source.id === 'counts' && (
        <FlagSwitch {...props} flag="resample">
          Allow more people, by resampling the data
        </FlagSwitch>
      )}
      <div className="side-by-side">
        <NumberInput label="Runs to average" whole range={TRIALS} {...bind(props, 'trials')} />
        <NumberInput label="Seed" whole range={LIMITS.seed} {...bind(props, 'seed')} />
      </div>
      <Select
        label="Measure errors at"
        options={[
          [PAPER_GRID, '256 points, as the paper does'],
          [CELLS, '8,192 points, the finest grid'],
        ]}
        {...bind(props, 'grid')}
      />
      <Select label="Frequency oracle" options={ORACLE_NAMES} {...bind(props, 'oracle')} />
      <Select
        label="Theme"
        options={{ auto: 'Same as the device', light: 'Light', dark: 'Dark' }}
        {...bind(props, 'theme')}
      />
    </>
  );
}
