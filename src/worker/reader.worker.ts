import { expose } from 'comlink';
import { ReadingSession } from '../data/read/session.ts';

expose(new ReadingSession());
