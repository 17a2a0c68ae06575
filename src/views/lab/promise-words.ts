import { formatNumber, formatPercent, formatRatio } from '../../i18n/format.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { Findings } from '../../ldp/audit/verdict.ts';

/** The witness's two values, as the reader knows them. */
export interface Names {
  value: string;
  other: string;
}

/** Two digits, or as many more as it takes to tell a leak's ratio from the promised one. */
function ratiosOf(ratio: number, epsilon: number, leaks: boolean): { ratio: string; allowed: string } {
  const allowed = Math.exp(epsilon);
  const least = epsilon < 0.5 ? 3 : 2;
  const digits = leaks && ratio.toPrecision(least) === allowed.toPrecision(least) ? least + 2 : least;
  return { ratio: formatNumber(ratio, digits), allowed: formatNumber(allowed, digits) };
}

function comparison(
  { audit, atCeiling }: Findings<unknown>,
  epsilon: number,
  { value, other }: Names,
): string {
  const { share, otherShare } = audit.witness;
  if (audit.lower === 0) return t('No reports were found that tell two values apart.');
  if (atCeiling)
    return t(
      'The reports in colour are {share} of those from {value}, but none of those from {other}. The promise allows a ratio of {allowed}.',
      {
        share: formatPercent(share),
        value,
        other,
        allowed: formatRatio(epsilon),
      },
    );
  const { ratio, allowed } = ratiosOf(share / otherShare, epsilon, audit.leaks);
  return sentences(
    t(
      'The reports in colour come {ratio} times as often from {value} as from {other}. The promise allows {allowed}.',
      {
        ratio,
        value,
        other,
        allowed,
      },
    ),
    !audit.leaks &&
      ratio !== allowed &&
      share / otherShare > Math.exp(epsilon) &&
      t('Chance can explain the excess.'),
  );
}

/** It never says “private”, which no audit can show. */
export function verdictOf({ audit: { leaks, ceiling } }: Findings<unknown>, epsilon: number): string {
  if (leaks) return t('<b>It leaks.</b>');
  return ceiling > epsilon ? t('<b>No leak found.</b>') : t('<b>Too few reports to tell.</b>');
}

export const findingOf = (findings: Findings<unknown>, epsilon: number, names: Names): string =>
  sentences(verdictOf(findings, epsilon), comparison(findings, epsilon, names));
