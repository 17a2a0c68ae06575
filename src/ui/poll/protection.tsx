import type { ReactNode } from 'react';
import { honestChance } from '../../ldp/coin.ts';

/** From this belief on, a code all but settles an even bet. */
const A_LOT = 0.9;

/** Rounded up, so that it never promises too much. */
const atMost = (chance: number): string =>
  chance > 0.999
    ? 'all but certain'
    : `up to ${chance > 0.99 ? Math.ceil(1000 * chance) / 10 : Math.ceil(100 * chance)}% sure`;

/** What this ε lets anyone infer from one code, with a warning when that is a lot. */
export function Inference({
  epsilon,
  reader,
}: {
  epsilon: number;
  reader: 'student' | 'teacher';
}): ReactNode {
  const belief = honestChance(epsilon);
  const whose = reader === 'student' ? 'your' : 'a student’s';
  return (
    <div className="inference">
      <p>
        Someone torn 50–50 between two guesses at {whose} answer can become <b>{atMost(belief)}</b> on seeing{' '}
        {reader === 'student' ? `your code (ε\u00a0=\u00a0${epsilon})` : 'the code'}. Someone who already
        leans one way can become surer.
      </p>
      {belief > A_LOT && (
        <p className="notice warning">
          That is a lot.{' '}
          {reader === 'student'
            ? 'Answer only if you would not mind others guessing.'
            : 'Students are warned. Ask only what they would not mind others guessing.'}
        </p>
      )}
    </div>
  );
}

export function Limits(): ReactNode {
  return (
    <details className="fold limits">
      <summary>What is protected, and what is not</summary>
      <ul>
        <li>The true answer never leaves the phone, and the phone forgets it. It keeps only the code.</li>
        <li>
          A code is not anonymous. A chat or a form shows who sent it, and anyone with the poll’s link can
          read the hint inside it.
        </li>
        <li>Each further code from one person gives away as much again, also in a new poll.</li>
        <li>Classmates who pool their true answers learn more about the rest. Anyone can forge codes.</li>
        <li>
          The teacher chooses where this page comes from, and a changed copy could read answers. On plain
          http, so could the network.
        </li>
        <li>There has been no outside security review. Do not use it where an answer could do harm.</li>
      </ul>
    </details>
  );
}
