import { describeClues, describeUnseen, formatEntry } from '../i18n/audit.ts';
import { formatCount, formatNumber, formatPercent } from '../i18n/format.ts';
import type { Entry } from '../ldp/audit/report.ts';
import type { Findings } from '../ldp/audit/verdict.ts';

/** Rounded down, since it is a lower bound, but never to the promise that it breaks. */
export function formatBound(lower: number, epsilon: number): string {
  const cut = (decimals: number): number => Math.floor(lower * 10 ** decimals) / 10 ** decimals;
  const breaksPromise = (bound: number): boolean => bound > epsilon;
  const shortest = [2, 3, 4, 6].map(cut).find((shown) => breaksPromise(shown) === breaksPromise(lower));
  return String(shortest ?? lower);
}

function describeWitness(
  { audit: { witness }, clues, atCeiling }: Findings<Entry>,
  epsilon: number,
): string[] {
  const [value, other] = [witness.value, witness.other].map(formatEntry);
  const [share, otherShare] = [witness.share, witness.otherShare].map(formatPercent);
  const allowed = `The promise allows a ratio of ${formatNumber(Math.exp(epsilon))}.`;
  return [
    describeClues(clues),
    atCeiling
      ? `They are ${share} of the reports from the value ${value}, and never came from ${other}. ${allowed}`
      : `They are ${share} of the reports from the value ${value} and ${otherShare} of those from ${other}, a ratio of ${formatNumber(witness.share / witness.otherShare)}. ${allowed}`,
  ];
}

/** The verdict, then its evidence and its limits, a line each. */
export function auditReport(findings: Findings<Entry>, epsilon: number, confidence: number): string {
  const { lower, leaks, ceiling } = findings.audit;
  const bound = `The true ε is at least ${formatBound(lower, epsilon)}, with ${formatPercent(confidence)} confidence.`;
  const [own, other] = findings.tested;
  const most = `${formatCount(own + other)} test reports can show at most ${formatNumber(ceiling)}`;
  return [
    leaks
      ? `LEAK: the promise of ε = ${epsilon} is broken. ${bound}`
      : `No leak found at ε = ${epsilon}. ${bound}`,
    ...(lower > 0 ? describeWitness(findings, epsilon) : ['Nothing told the values apart.']),
    findings.atCeiling &&
      `The audit hit its ceiling: ${most}, and less if the telling ones are rare. The true ε may be infinite.`,
    !leaks && `An audit can prove a leak, and never its absence. ${describeUnseen(findings)}`,
  ]
    .filter(Boolean)
    .join('\n');
}
