import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { ClassPoll } from '../shared/class-poll.ts';
import { pollInLink } from '../shared/link.ts';
import { type Language, preferredLanguage } from '../../i18n/languages.ts';
import { switchLanguage } from '../../i18n/load.ts';
import { t } from '../../i18n/translate.ts';
import { leaveKeysToInputMethods } from '../../ui/browser/input-methods.ts';
import { allowConnectionsTo } from '../shared/policy.ts';
import { Join } from './Join.tsx';
import { outbox, unsentLetters } from './outbox.ts';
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
const unsent = unsentLetters();
// Before there is a field to type an answer in.
allowConnectionsTo([allowed ?? [], unsent.map(({ inbox }) => inbox)].flat());
for (const letter of unsent) void outbox.send(letter);
addEventListener('online', () => outbox.hurry());
document.addEventListener('visibilitychange', () => outbox.hurry());
leaveKeysToInputMethods();
const root = createRoot(document.body.appendChild(document.createElement('div')));

async function show(chosen?: Language): Promise<void> {
  const [given, inbox] = readLink();
  // Only a new page can have another policy.
  if (inbox !== allowed) return location.reload();
  const fixed = given instanceof Error ? undefined : given.lang;
  const problem = await switchLanguage('join', chosen ?? fixed ?? preferredLanguage(navigator.languages));
  document.title = t('Class poll');
  // Read again, so that a damaged link's message is translated.
  const [poll, current] = readLink();
  if (current !== allowed) return;
  root.render(
    <StrictMode>
      <Join key={location.hash} poll={poll} problem={problem} onEnglish={() => void show('en')} />
    </StrictMode>,
  );
}

void show();
addEventListener('hashchange', () => void show());
