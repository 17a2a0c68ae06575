import type { ReactNode } from 'react';
import type { OracleChoice } from '../../ldp/baselines/oracles.ts';
import { LIMITS } from '../../ldp/check.ts';
import { PAPER_GRID } from '../../ldp/errors.ts';
import { CELLS } from '../../ldp/population.ts';
import { shortRuleJ } from '../../ldp/wavelet/plan.ts';
import { resolveJ } from '../../state/experiments.ts';
import { TRIALS } from '../../state/settings.ts';
import { optionsOf, Select } from '../../ui/choices.tsx';
import { formatCount } from '../../ui/format.ts';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { Explained } from '../../ui/Term.tsx';
import type { ViewProps } from '../view-props.ts';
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
        <Explained>{`The bound picks J = ${resolveJ({ ...settings, J: 'auto' }, n)}, and the short rule ${shortRuleJ(n)}. The finest level now has ${formatCount(2 ** (resolveJ(settings, n) + 1))} bins.`}</Explained>
      </p>
      <div className="side-by-side">
        <NumberInput
          label="Exact ε"
          value={settings.eps}
          range={LIMITS.epsilon}
          onChange={(eps) => update({ eps })}
        />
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
        <NumberInput
          label="Runs a mean"
          whole
          value={settings.trials}
          range={TRIALS}
          onChange={(trials) => update({ trials })}
        />
        <NumberInput
          label="Seed"
          whole
          value={settings.seed}
          range={LIMITS.seed}
          onChange={(seed) => update({ seed })}
        />
      </div>
      <Select
        label="Measure errors at"
        value={settings.grid}
        options={[
          [PAPER_GRID, '256 points, as the paper does'],
          [CELLS, '8,192 points, the finest grid'],
        ]}
        onChange={(grid) => update({ grid })}
      />
      <Select
        label="Oracle for bins"
        value={settings.oracle}
        options={optionsOf(ORACLE_NAMES)}
        onChange={(oracle) => update({ oracle })}
      />
      <Select
        label="Theme"
        value={settings.theme}
        options={optionsOf({ auto: 'Same as the device', light: 'Light', dark: 'Dark' })}
        onChange={(theme) => update({ theme })}
      />
    </>
  );
}
