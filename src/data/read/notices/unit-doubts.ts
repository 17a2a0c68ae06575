import { formatCount, formatList } from '../../../i18n/format.ts';
import { msg, sentences, t } from '../../../i18n/translate.ts';
import { MULTIPLIER_SIZES } from '../cells/amounts.ts';
import { bulkOf } from '../cells/bulk.ts';
import { AS_MINUTES } from '../cells/letters.ts';
import { type Measure, SECOND, SPELLED_DURATION } from '../cells/measures.ts';
import { couldBeFraction, type UnitChoice, votesUnder } from '../cells/unit-choice.ts';
import type { UnitVotes } from '../cells/unit-votes.ts';
import { wordsFor } from '../words/index.ts';

const MIXED_RATES = msg('The column mixes rates (per {units}). Only those per “{unit}” were kept.');
const SHORT_WORDS = wordsFor('shortMultipliers');

export const describeMultiplier = (word: string, size: number): string =>
  t('“{word}” was taken to multiply by {size}.', { word, size: formatCount(size) });

/** “Million” speaks for itself, but a letter may mean something else, and so may “mil” if no number lacks it. */
function ofMultipliers({ multipliers, plain, votes }: UnitVotes, { openLetter }: UnitChoice): string[] {
  const isDoubtful = (word: string): boolean =>
    /^[a-z]$/i.test(word) || (SHORT_WORDS.includes(word) && plain.count + votes.size === 0);
  const told = [...multipliers]
    .filter((word) => isDoubtful(word) && word !== openLetter?.letter)
    .map((word) => describeMultiplier(word, MULTIPLIER_SIZES.get(word.toLowerCase()) ?? NaN));
  return told.length > 0 ? [sentences(...told)] : [];
}

function ofMixedUnits(units: UnitVotes, choice: UnitChoice, unit: Measure): string[] {
  const isSpelled = unit === SPELLED_DURATION;
  const measures = [
    ...votesUnder(choice.senses, units).map(({ measure }) => measure),
    // “5 min 10 s” is shown as it was written.
    ...(isSpelled ? [] : units.parts.values()),
    ...(choice.plain && units.plain.count > 0 ? [choice.plain] : []),
    ...(choice.unitOfK ? [choice.unitOfK] : []),
  ].filter(
    (one) =>
      !one.isUnknown && one !== SPELLED_DURATION && (unit.dimension === 'score' || !couldBeFraction(one)),
  );
  const foreign = measures.filter(({ dimension }) => dimension !== unit.dimension);
  const alike = measures.filter((measure) => !foreign.includes(measure) && measure.size !== unit.size);
  const { symbol } = isSpelled ? SECOND : unit;
  const mixes = (others: Measure[], outcome: string): string[] => {
    const symbols = formatList([...new Set([symbol, ...others.map((other) => other.symbol)])], 'plain');
    return others.length > 0
      ? [sentences(t('The column mixes units ({units}).', { units: symbols }), outcome)]
      : [];
  };
  return [
    ...mixes(alike, t('They were converted to “{unit}”.', { unit: symbol })),
    ...mixes(foreign, t('Cells that cannot be converted to “{unit}” were skipped.', { unit: symbol })),
  ];
}

function ofPlainNumbers({ plain, multiples }: UnitVotes, unit: Measure): string[] {
  // Beside 75%, 0.85 may be a share.
  if (unit.symbol === '%' && bulkOf(plain.sizes).centre < 0)
    return [t('Numbers with no unit were taken to be in “{unit}”.', { unit: unit.symbol })];
  if (!unit.isUnknown || plain.count + multiples.count === 0 || Object.hasOwn(AS_MINUTES, unit.symbol))
    return [];
  return [
    sentences(
      t('Only some numbers end in “{word}”, which was taken for the unit of all.', { word: unit.symbol }),
      t('If it multiplies, as “thousand” does, write those numbers in full.'),
    ),
  ];
}

/** What was converted or skipped under a choice of units. */
export function unitDoubtsOf(units: UnitVotes, choice: UnitChoice): string[] {
  const { unit, per = '' } = choice;
  const rates = [...units.rates.keys()];
  return [
    ...(unit ? [...ofMixedUnits(units, choice, unit), ...ofPlainNumbers(units, unit)] : []),
    ...(rates.length > 1 ? [MIXED_RATES({ units: formatList(rates, 'plain'), unit: per })] : []),
    ...ofMultipliers(units, choice),
  ];
}
