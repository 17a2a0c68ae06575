import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { readPo } from '../../scripts/messages/po.ts';
import { keyOf } from '../../src/i18n/catalogue.ts';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
// Latin letters of about the same width, and none of them ASCII.
const ACCENTED = 'áþçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýžÁßÇÐÉƑĜĤÍĴĶĹṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';
const LONGER = 0.4;

/** Accents every letter, and repeats letters until the text is 40% longer. */
export function pseudo(text) {
  let owed = 0;
  return text.replace(/<\/?\w+>|[^]/g, (piece) => {
    if (piece.length > 1) return piece;
    owed += LONGER;
    const letter = ACCENTED[PLAIN.indexOf(piece)];
    if (!letter) return piece;
    const extra = Math.round(owed);
    owed -= extra;
    return letter.repeat(1 + extra);
  });
}

/** A catalogue with every message of the page. */
export async function pseudoCatalogue() {
  return Object.fromEntries(
    Object.values(await readPo('es')).map(({ message, context }) => [
      keyOf(compileMessageOrThrow(message), context ?? ''),
      compileMessageOrThrow(message, pseudo),
    ]),
  );
}
