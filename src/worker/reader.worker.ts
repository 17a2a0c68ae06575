import { expose } from 'comlink';
import { ReadingSession } from '../data/read/session.ts';
import { activate } from '../i18n/catalogue.ts';
import type { AuditFile } from './lab/audit-file.ts';

const auditFile: AuditFile = async (...args) => (await import('./lab/audit-file.ts')).auditFile(...args);

const api = Object.assign(new ReadingSession(), { activate, auditFile });

export type ReaderApi = typeof api;

expose(api);
