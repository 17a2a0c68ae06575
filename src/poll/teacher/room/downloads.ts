import { causeOf } from '../../../i18n/causes.ts';
import { notify } from '../../../state/store.ts';
import { workers } from '../../../state/tasks/workers.ts';
import { toCsv } from '../../../data/csv.ts';
import { download } from '../../../ui/export/download.ts';
import { lectureTable } from '../figures/lecture-table.ts';
import { type OpenPoll, writeSaved } from '../lecture/saved.ts';
import { usePoll } from '../lecture/store.ts';

const nameOf = (polls: OpenPoll[]): string => `poll-${polls[0].poll.id.slice(0, 8)}`;

export function saveToFile(): void {
  const lecture = usePoll.getState();
  download(`${nameOf(lecture.polls)}.json`, new Blob([writeSaved(lecture)], { type: 'application/json' }));
}

export function saveResults(): void {
  const { polls } = usePoll.getState();
  lectureTable(polls, (request) => workers.background('pollResult', request))
    .then((table) => download(`${nameOf(polls)}.csv`, new Blob([toCsv(table)], { type: 'text/csv' })))
    .catch((error) => notify(causeOf(error)));
}
