import type { ReactNode } from 'react';
import type { OracleChoice } from '../../ldp/baselines/oracles.ts';
import { LIMITS } from '../../ldp/check.ts';
import { PAPER_GRID } from '../../ldp/errors.ts';
import { CELLS } from '../../ldp/population.ts';
import { TRIALS } from '../../state/settings.ts';
import { optionsOf, Select } from '../../ui/choices.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import type { Scope } from '../scope.ts';
import { mostPeople } from './sliders.tsx';

const ORACLE_NAMES: Record<OracleChoice, string> = {
  auto: 'kRR or OUE, whichever is better',
  krr: 'Randomised response (kRR)',
  oue: 'Unary encoding (OUE)',
  olh: 'Local hashing (OLH)',
  subset: 'Subset selection',
};

export function MoreControls({ settings, update, crowd }: Scope): ReactNode {
  return (
    <details className="fold">
      <summary>More</summary>
      <div className="stack">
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
            value={crowd?.n ?? settings.n}
            range={{ min: 1, max: mostPeople(crowd) }}
            onChange={(n) => update({ n })}
          />
        </div>
        <div className="side-by-side">
          <NumberInput
            label="Trials"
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
      </div>
    </details>
  );
}
