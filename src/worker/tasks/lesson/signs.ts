import { type Decoys, perturbWith, type SignCount, testSigns } from '../../../ldp/lesson/decoys.ts';
import { integers } from '../../../ldp/numeric/arrays.ts';
import { seededRandom } from '../../../ldp/random/generator.ts';
import { paperPlan } from '../../../ldp/wavelet/plan.ts';

export interface SignsRequest {
  /** Two people's values, in [0, 1]. */
  people: [number, number];
  /** From each of them. */
  reports: number;
  j: number;
  decoys: Decoys;
  epsilon: number;
  seed: number;
}

/** How often two people's reports have each sign in each cell, and whether that breaks the promise. */
export function countSigns({
  people,
  reports,
  j,
  decoys,
  epsilon,
  seed,
}: SignsRequest): ReturnType<typeof testSigns> {
  const level = paperPlan({ n: reports, epsilon, J: j }).levels[j];
  const signs = ([1, -1] as const).flatMap((sign) =>
    integers(0, level.d - 1).map((cell): SignCount => ({ cell, sign, counts: [0, 0] })),
  );
  people.forEach((x, person) => {
    const random = seededRandom(seed, 'signs', person);
    for (let i = 0; i < reports; i++) {
      const report = perturbWith(decoys, x, level, epsilon, random);
      for (let cell = 0; cell < level.d; cell++)
        if (report[cell] !== 0) signs[report[cell] > 0 ? cell : level.d + cell].counts[person]++;
    }
  });
  return testSigns(signs, reports, epsilon);
}
