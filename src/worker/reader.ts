import { proxy } from 'comlink';
import type { ReadingSession } from '../data/read/session.ts';
import { activeCatalogue, activeLanguage, activeLocale } from '../i18n/catalogue.ts';
import { connect } from './connection.ts';
import type { AuditFile } from './lab/audit-file.ts';
import type { ReaderApi } from './reader.worker.ts';
import ReaderWorker from './reader.worker.ts?worker';

type Step<Name extends 'open' | 'read' | 'bin'> = (
  ...args: Parameters<ReadingSession[Name]>
) => Promise<Awaited<ReturnType<ReadingSession[Name]>>>;

export interface Reader {
  open: Step<'open'>;
  read: Step<'read'>;
  bin: Step<'bin'>;
  auditFile: AuditFile;
  /** Stops at once, and frees the raw values. */
  close: () => void;
}

async function mainThreadReader(): Promise<Reader> {
  const session = new (await import('../data/read/session.ts')).ReadingSession();
  return {
    open: (...args) => session.open(...args),
    read: (...args) => session.read(...args),
    bin: (...args) => new Promise((resolve) => resolve(session.bin(...args))),
    auditFile: async (...args) => (await import('./lab/audit-file.ts')).auditFile(...args),
    close: () => session.stop(),
  };
}

/** A worker for one file, apart from those that compute, so that ending it loses nothing else. */
export async function startReader(): Promise<Reader> {
  const connection = await connect<ReaderApi>(() => new ReaderWorker({ name: 'reader' }));
  // On a page opened from disk, WebKit starts the worker but lets it read no file.
  if (!connection || !(await connection.call((remote) => remote.canRead(new Blob(['1']))))) {
    connection?.close();
    return mainThreadReader();
  }
  await connection.call((remote) => remote.activate(activeLanguage(), activeCatalogue(), activeLocale()));
  return {
    open: (...args) => connection.call((remote) => remote.open(...args)),
    read: (column, choices, onProgress) =>
      connection.call((remote) => remote.read(column, choices, proxy(onProgress))),
    bin: (...args) => connection.call((remote) => remote.bin(...args)),
    auditFile: (...args) => connection.call(async (remote) => remote.auditFile(...args)),
    close: () => connection.close(),
  };
}
