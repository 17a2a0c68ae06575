import { anyOf, pattern, whole } from '../words/index.ts';
import { readAmount } from './amounts.ts';
import { knownMeasure } from './measures.ts';
import type { NumberReading } from './numbers.ts';
import { inUsualSpelling } from './spellings.ts';

const LONGEST_ANSWER = 60;
const ANY_DIGIT = /[\d¼½¾０-９]/;
const ANY_MARK = /[.,．，]/;
const NUMBER_AND_WORD = /^[\d.,]+ ?([a-z]+)$/;
/** The end of “3 hours a week” or “$15/hr”. */
const RATE = pattern` ?(?:/|${anyOf('per', '\\b')}) ?((?:[a-z]|[^ -~])+)$`;
const NIGHT = whole('night');

function readRate(amount: string, period: string, into: NumberReading): boolean {
  if (!readAmount(amount, into)) return false;
  const known = knownMeasure(period);
  into.per = NIGHT.test(period) ? 'days' : (known?.symbol ?? period.toLowerCase());
  // A rate is of something or per some time, which “4/b” is not.
  return into.measure !== undefined || known?.dimension === 'time';
}

function readAmountOrRate(written: string, into: NumberReading): boolean {
  // Nearly every cell of a large file is like “58 kg”, and must not pay for the respelling.
  const word = NUMBER_AND_WORD.exec(written)?.[1];
  if (word && knownMeasure(word)) return readAmount(written, into);
  const text = inUsualSpelling(written);
  const rate = text.endsWith('km/h') ? null : RATE.exec(text);
  return rate ? readRate(text.slice(0, rate.index), rate[1], into) : readAmount(text, into);
}

/** Whether the text is an amount as people type one: “about 7”, “13.2k”, “58 kg”, “8 / 10”, 5'11" or “5 mins 10 secs”. */
export function readAnswer(written: string, into: NumberReading): boolean {
  if (written.length > LONGEST_ANSWER || !ANY_DIGIT.test(written)) return false;
  if (!readAmountOrRate(written, into)) return false;
  // “7½” is respelled as 7.5, but says nothing about the writer's decimal mark.
  if (!ANY_MARK.test(written)) into.withComma = into.withPoint;
  return true;
}
