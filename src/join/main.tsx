import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { ClassPoll } from '../data/poll/class-poll.ts';
import { pollInLink } from '../data/poll/link.ts';
import { allowConnectionsTo } from '../ui/poll/policy.ts';
import { Join } from './Join.tsx';
import './join.css';

function readLink(): [poll: ClassPoll | Error, inbox?: string] {
  try {
    const poll = pollInLink(location.href);
    return [poll, poll.inbox];
  } catch (error) {
    return [error as Error];
  }
}

const [, allowed] = readLink();
// Before there is a field to type an answer in.
allowConnectionsTo(allowed);
const root = createRoot(document.body.appendChild(document.createElement('div')));

function show(): void {
  const [poll, inbox] = readLink();
  // Only a new page can have another policy.
  if (inbox !== allowed) return location.reload();
  root.render(
    <StrictMode>
      <Join key={location.hash} poll={poll} />
    </StrictMode>,
  );
}

show();
addEventListener('hashchange', show);
