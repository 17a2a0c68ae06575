import type { ReactNode } from 'react';
import { updatedBelief } from '../../ldp/coin.ts';

type Reader = 'student' | 'teacher';

/** From this belief on, a code all but settles an even bet. */
const A_LOT = 0.9;

/** Rounded up, so that it never promises too much. */
const atMost = (chance: number): string =>
  chance > 0.999
    ? 'all but certain'
    : `up to ${chance > 0.99 ? Math.ceil(1000 * chance) / 10 : Math.ceil(100 * chance)}% sure`;

/** What this ε lets anyone infer from one code, with a warning when that is a lot. */
export function Inference({ epsilon, reader }: { epsilon: number; reader: Reader }): ReactNode {
  return (
    <div className="inference">
      <p>
        Seeing {reader === 'student' ? `your code (ε\u00a0=\u00a0${epsilon})` : 'a code'}, someone who was 50%
        sure of {reader === 'student' ? 'your' : 'the'} answer can become{' '}
        <b>{atMost(updatedBelief(0.5, epsilon))}</b>. From 80%, they can become{' '}
        <b>{atMost(updatedBelief(0.8, epsilon))}</b>.
      </p>
      {updatedBelief(0.5, epsilon) > A_LOT && (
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

export function Caution({ reader }: { reader: Reader }): ReactNode {
  return (
    <p className="caution">
      <b>A code is not anonymous.</b>{' '}
      {reader === 'student'
        ? 'Answer only once, and not at all if a guess could harm you.'
        : 'Ask nothing where a guess could do harm.'}
    </p>
  );
}

export function Limits({ hasInbox }: { hasInbox: boolean }): ReactNode {
  return (
    <details className="fold limits">
      <summary>What is protected, and what is not</summary>
      <ul>
        <li>The true answer never leaves the phone, and the phone forgets it. It keeps only the code.</li>
        <li>
          {hasInbox
            ? 'The inbox sees each code, the network address that it came from, and when. Anyone with the poll’s link can read the codes there, or add some.'
            : 'A chat or a form shows who sent each code.'}{' '}
          Anyone with the link can read the hint inside a code.
        </li>
        <li>
          Each further code from one person gives away as much again, also in a new poll. A private tab or a
          scanner’s own browser may forget that it has answered.
        </li>
        <li>Classmates who pool their true answers learn more about the rest. Anyone can forge codes.</li>
        <li>
          The teacher chooses where this page comes from, and a changed copy could read answers. On plain
          http, so could the network.
        </li>
        <li>There has been no outside security review.</li>
      </ul>
    </details>
  );
}
