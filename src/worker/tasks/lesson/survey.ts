import { honestChance, shareFromAnswers } from '../../../ldp/lesson/coin.ts';
import { seededRandom } from '../../../ldp/random/generator.ts';

export interface SurveyRequest {
  n: number;
  /** The share whose secret is yes. */
  share: number;
  epsilon: number;
  seed: number;
}

export interface Survey {
  /** The first few people. */
  answers: { saysYes: boolean; lies: boolean }[];
  trueShare: number;
  saidYes: number;
  estimate: number;
}

const SHOWN = 100;
const MOST_PEOPLE = 1e6;

/** Each person's coins depend on the seed alone, so that a slider changes their secrets and not their luck. */
export function survey({ n, share, epsilon, seed }: SurveyRequest): Survey {
  const secrets = seededRandom('secrets');
  const coins = seededRandom(seed, 'coins');
  const people = Math.min(n, MOST_PEOPLE);
  const honest = honestChance(epsilon);
  const answers: Survey['answers'] = [];
  let areYes = 0;
  let sayYes = 0;
  for (let person = 0; person < people; person++) {
    // Drawn without replacement, so that exactly the chosen share are yes.
    const isYes = secrets() * (people - person) < Math.round(share * people) - areYes;
    const lies = coins() > honest;
    if (isYes) areYes++;
    if (isYes !== lies) sayYes++;
    if (person < SHOWN) answers.push({ saysYes: isYes !== lies, lies });
  }
  return {
    answers,
    trueShare: areYes / people,
    saidYes: sayYes / people,
    estimate: shareFromAnswers(sayYes / people, epsilon),
  };
}
