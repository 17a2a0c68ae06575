import { anyOf, pattern } from '../words/index.ts';
import { knownMeasure } from './measures.ts';
import { tidied } from './numbers.ts';

// People write one amount in many ways. Each step here turns one of them into the usual way.

/** In “每天2小时” the period comes first. It moves to the end, as in “2小时/天”. */
const RATE_FIRST = pattern`^${anyOf('per')}([^ -ɏ])(.*)`;
const HEDGE_BEFORE = pattern`^(?:${anyOf('hedgesBefore')}\.? ?|[~≈] ?)+`;
const HEDGE_AFTER = pattern`(?: ?${anyOf('hedgesAfter', ' ')}|[.!?])+$`;
/** “27+” and “27 or more”. */
export const OR_MORE = pattern` ?${anyOf('orMore', ' ')}| ?\+(?= ?[a-z]|[^ -~]|$)`;
const AND_A_HALF = pattern`^(\d+)(\D*?)${anyOf('half', ' ')}(\D*)$`;
/** A point of a scale, with its meaning: “5 (very much)”, “1 - Disagree”. */
const LABELLED_POINT = /^(\d\d?)(?: ?\(\D+\)| ?[-–=:] ?\p{L}\D{3,})$/u;
/** From 60 up, what follows the prime can be neither inches nor seconds: 1'70 is a Spanish 1.70. */
const PRIME_AS_MARK = /^(\d+)'(?=[6-9]\d(?!\d))/;

const UNIT_AS_MARK = /^(\d+) ?(\p{L}+) ?(\d{1,3})$/u;
/** The smaller unit of each, and how many decimal places lie between the two. */
const SUBUNITS: Partial<Record<string, { symbol: string; places: number }>> = {
  m: { symbol: 'cm', places: 2 },
  km: { symbol: 'm', places: 3 },
  kg: { symbol: 'g', places: 3 },
  l: { symbol: 'ml', places: 3 },
};

/** In “1m7” the unit stands where the decimal mark would, so it is 1 m 70 cm. */
const withSubunit = (text: string): string =>
  text.replace(UNIT_AS_MARK, (all, integer: string, word: string, fraction: string) => {
    const subunit = SUBUNITS[knownMeasure(word)?.symbol ?? ''];
    if (!subunit || fraction.length > subunit.places) return all;
    return `${integer} ${word} ${fraction.padEnd(subunit.places, '0')} ${subunit.symbol}`;
  });

const ISO_DURATION = /^PT(?=\d)(\d+H)?(\d+M)?([\d.]+S)?$/;

/** “PT4M13S” is 0h 4m 13s. */
const withoutIsoDuration = (text: string): string =>
  text.replace(ISO_DURATION, (_, hours?: string, minutes?: string, seconds?: string) =>
    `${hours ?? '0h'} ${minutes ?? '0m'} ${seconds ?? '0s'}`.toLowerCase(),
  );

const PRIMES = /^(\d\d?)' ?([0-5]\d)(?:"|'')?$/;
const TOO_TALL_FEET = 10;
const INCHES_A_FOOT = 12;

/** 24'30" cannot be a height, so it is minutes and seconds. */
const withoutPrimedTime = (text: string): string =>
  text.replace(PRIMES, (all, first: string, second: string) => {
    const isHeight = Number(first) < TOO_TALL_FEET && Number(second) < INCHES_A_FOOT;
    return isHeight ? all : `${first} min ${second} s`;
  });

const FRACTION = /(\d*) ?([¼½¾])|(\d+) ([13]\/[24])\b/;

/** “7½” and “7 1/2” are 7.5. */
const withoutFraction = (text: string): string =>
  text.replace(FRACTION, (_, beforeSign?: string, sign?: string, beforeSlash?: string, slashed?: string) => {
    const fraction = sign?.normalize('NFKC') ?? slashed ?? '';
    const [numerator, denominator] = fraction.split(/\D/).map(Number);
    return String(Number(beforeSign ?? beforeSlash) + numerator / denominator);
  });

/** A typed answer without its hedges and labels, as numbers that each have their unit after them. */
export function inUsualSpelling(written: string): string {
  const amount = tidied(written)
    .replace(/[”″]/g, '"')
    .replace(RATE_FIRST, '$2/$1')
    .replace(HEDGE_BEFORE, '')
    .replace(HEDGE_AFTER, '')
    .replace(OR_MORE, '')
    .replace(AND_A_HALF, '$1½$2$3')
    .replace(LABELLED_POINT, '$1')
    .replace(PRIME_AS_MARK, '$1.');
  const steps = [withSubunit, withoutIsoDuration, withoutPrimedTime, withoutFraction];
  return steps.reduce((text, step) => step(text), amount);
}
