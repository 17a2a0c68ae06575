import { createContext, Fragment, type ReactNode } from 'react';
import { Phrase } from './Phrase.tsx';

/** A browser's translator sends text to an outside service. This keeps an answer, a code or a user's data from it. */
export const untranslated = (words: ReactNode): ReactNode => <span translate="no">{words}</span>;

/** For the charts and tables of a user's own file. */
export const FigureTranslation = createContext<'no' | undefined>(undefined);

const QUOTED_OR_NUMBER = /(“(?:“[^”]*”|[^”])*”|«(?:«[^»]*»|[^»])*»|[-−]?\d(?:[\d.,:]*\d)?)/;

/** A message that stays translatable, but for the cells and names that it quotes and its numbers. */
export const quoting = (message: string): ReactNode => (
  <Phrase>
    {message.split(QUOTED_OR_NUMBER).map((part, i) => (
      <Fragment key={i}>{i % 2 ? untranslated(part) : part}</Fragment>
    ))}
  </Phrase>
);
