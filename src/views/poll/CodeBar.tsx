import { type ReactNode, useState } from 'react';
import type { OpenPoll } from '../../data/poll/saved.ts';
import { usePoll } from '../../state/poll.ts';
import { formatCount } from '../../i18n/format.ts';
import { lazyPart } from '../lazy-part.tsx';
import { InboxStatus } from './InboxStatus.tsx';
import type { InboxState } from './use-inboxes.tsx';
import type { Intake } from './use-intake.tsx';

const Camera = lazyPart('The camera', () => import('./Camera.tsx'));

const MOST_LISTED = 200;

function Receipt(): ReactNode {
  const receipt = usePoll((store) => store.receipt);
  const { added = 0, repeats = 0, elsewhere = [] } = receipt ?? {};
  const parts = [
    added > 0 && `${formatCount(added)} new`,
    ...elsewhere.map(([place, count]) => `${formatCount(count)} for question ${place + 1}`),
    repeats > 0 && `${formatCount(repeats)} already counted`,
  ];
  return <p role="status">{receipt && `${parts.filter(Boolean).join(', ') || 'No valid code in that'}.`}</p>;
}

function Rejections(): ReactNode {
  const rejected = usePoll((store) => store.rejected);
  if (rejected.length === 0) return null;
  return (
    <div className="notice warning rejections" role="alert">
      <b>{formatCount(rejected.length)} not counted</b>
      <ul tabIndex={0} aria-label="Not counted">
        {rejected.slice(0, MOST_LISTED).map(({ code, reason }) => (
          <li key={code}>
            <code>{code}</code> {reason}
          </li>
        ))}
        {rejected.length > MOST_LISTED && <li>These are the first {MOST_LISTED}.</li>}
      </ul>
      <button type="button" className="quiet" onClick={() => usePoll.setState({ rejected: [] })}>
        Dismiss
      </button>
    </div>
  );
}

/** The count so far, and every way for a code to come in. */
export function CodeBar(props: OpenPoll & { inbox?: InboxState; intake: Intake }): ReactNode {
  const { poll, codes, inbox, intake } = props;
  const [typed, setTyped] = useState('');
  const [isScanning, setIsScanning] = useState(false);
  return (
    <div className="code-bar">
      <Rejections />
      <div className="actions">
        <p className="count">
          <b>{formatCount(codes.length)}</b>{' '}
          {codes.length <= poll.expected && `of ${formatCount(poll.expected)} `}codes
        </p>
        {inbox && poll.inbox && <InboxStatus address={poll.inbox} {...inbox} />}
        <form
          onSubmit={(event) => {
            event.preventDefault();
            // A typo stays, to be put right.
            if (typed.trim() !== '' && intake.takeTyped(typed)) setTyped('');
          }}
        >
          <input
            type="text"
            aria-label="Type a code, or paste a whole chat"
            placeholder="Type a code, or paste a whole chat"
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
            enterKeyHint="enter"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
            onPaste={(event) => {
              // A chat's names must not land in a field that is on the projector.
              event.preventDefault();
              intake.takeText(event.clipboardData.getData('text/plain'));
            }}
          />
          {typed && <button>Add</button>}
        </form>
        <button type="button" onClick={intake.chooseFile}>
          Add a file
        </button>
        <button type="button" onClick={() => setIsScanning(!isScanning)}>
          {isScanning ? 'Stop camera' : 'Camera'}
        </button>
        <Receipt />
      </div>
      {isScanning && <Camera onText={intake.takeText} />}
    </div>
  );
}
