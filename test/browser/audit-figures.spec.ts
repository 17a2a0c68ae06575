// The audit's figures in full. They need no browser, and are here to run with the other long tests.
import { expect, test } from '@playwright/test';
import { OWN } from '../../scripts/support/own-randomisers.ts';
import { HONEST, LEAKY } from '../../scripts/support/randomisers.ts';
import { audit } from '../../src/ldp/audit/audit.ts';

const AT_EPSILON = {
  ...OWN,
  ...Object.fromEntries(Object.entries(HONEST).map(([name, one]) => [name, () => one])),
};

for (const [name, at] of Object.entries(AT_EPSILON))
  test(`${name} measures at least 0.85 of its ε, and is not accused`, () => {
    for (const epsilon of [1, 4]) {
      const { lower } = audit({ randomise: at(epsilon), epsilon });
      expect(lower / epsilon).toBeGreaterThanOrEqual(0.85);
      expect(lower).toBeLessThanOrEqual(epsilon);
    }
  });

for (const [name, randomise] of Object.entries(LEAKY))
  test(`${name} is caught with each of three seeds`, () => {
    for (const seed of [1, 2, 3]) expect(audit({ randomise, epsilon: 1, seed }).leaks).toBe(true);
  });
