/** Randomised response (Warner 1965): the chance of telling the truth about a yes-or-no secret. */
export function honestChance(epsilon: number): number {
  return 1 / (1 + Math.exp(-epsilon));
}

/** The unbiased estimate of the true share of yes. */
export function shareFromAnswers(saidYes: number, epsilon: number): number {
  const honest = honestChance(epsilon);
  return (saidYes - (1 - honest)) / (2 * honest - 1);
}

/** A belief after evidence that is e^logRatio times as likely if it is right. */
export function updatedBelief(prior: number, logRatio: number): number {
  const weighted = prior * Math.exp(logRatio);
  return weighted / (weighted + 1 - prior);
}
