import { expose } from 'comlink';
import { ReadingSession } from '../data/read/session.ts';
import { activate } from '../i18n/catalogue.ts';

const api = Object.assign(new ReadingSession(), { activate });

export type ReaderApi = typeof api;

expose(api);
