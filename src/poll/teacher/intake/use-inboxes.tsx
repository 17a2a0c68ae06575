import { type ReactNode, useState } from 'react';
import type { OpenPoll } from '../lecture/saved.ts';
import { codeReader } from '../../../ldp/poll/code.ts';
import type { Poll } from '../../../ldp/poll/poll.ts';
import { askServer, HAS_POLL_PAGES, useHosts } from '../lecture/hosts.ts';
import { receiveFromInbox } from '../lecture/store.ts';
import { ownInbox } from '../setup/address.tsx';
import { Listener } from './Listener.tsx';

const MOST_RECENT = 16;

export interface InboxState {
  /** `unasked` is for an outside inbox that came in a file: the teacher has not yet agreed to contact it. */
  status: 'connecting' | 'listening' | 'lost' | 'unasked';
  /** The last codes to come through it, the newest first. */
  recent: string[];
}

const CONNECTING: InboxState = { status: 'connecting', recent: [] };

/**
 * Listens for the shown question and the latest other one. A browser has only six connections to a host, and the rest
 * catch up when they are shown. Gives the hidden frames, and the state of the shown question's inbox if it has one.
 */
export function useInboxes(polls: OpenPoll[], shown: number): [frames: ReactNode, inbox?: InboxState] {
  const agreed = useHosts(({ inbox }) => inbox);
  const [states, setStates] = useState<Record<string, InboxState | undefined>>({});
  if (!HAS_POLL_PAGES || polls.length === 0) return [null];
  const mayContact = ({ inbox }: Poll): boolean => inbox === agreed || inbox === ownInbox();
  const change = ({ id }: Poll, patch: (state: InboxState) => Partial<InboxState>): void =>
    setStates(({ [id]: own = CONNECTING, ...others }) => ({ ...others, [id]: { ...own, ...patch(own) } }));
  const latestOther = polls.findLastIndex((_, place) => place !== shown);
  const frames = polls.map(
    ({ poll }, place) =>
      poll.inbox &&
      mayContact(poll) &&
      [shown, latestOther].includes(place) && (
        <Listener
          key={poll.id}
          inbox={poll.inbox}
          topic={poll.id}
          onTexts={(texts) => {
            const read = codeReader(poll);
            const codes = texts.filter((text) => typeof read(text) === 'number');
            receiveFromInbox(codes);
            change(poll, ({ recent }) => ({
              recent: [...new Set([...codes.toReversed(), ...recent])].slice(0, MOST_RECENT),
            }));
          }}
          onChange={(isListening) => {
            // The command may have come back with --host, or on another network.
            if (isListening && states[poll.id]?.status === 'lost') void askServer();
            change(poll, () => ({ status: isListening ? 'listening' : 'lost' }));
          }}
        />
      ),
  );
  const { poll } = polls[shown];
  if (!poll.inbox) return [frames];
  return [frames, mayContact(poll) ? (states[poll.id] ?? CONNECTING) : { status: 'unasked', recent: [] }];
}
