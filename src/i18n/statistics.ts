import { percentOf, type Statistic } from '../ldp/statistics.ts';
import { activeLanguage } from './catalogue.ts';
import { exactly } from './numbers.ts';
import { t } from './translate.ts';

const ENGLISH_ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

/** “99th” in English. Other languages get the bare number, and say the rest in their message. */
function rankOf(percent: number): string {
  if (activeLanguage() !== 'en') return exactly(percent);
  const form = new Intl.PluralRules('en', { type: 'ordinal' }).select(percent);
  return exactly(percent) + (ENGLISH_ENDINGS[form] ?? 'th');
}

/** On its own, such as “Median”. */
export function statisticName(statistic: Statistic): string {
  if (statistic === 'mean') return t('Mean');
  const percent = percentOf(statistic);
  return percent === 50 ? t('Median') : t('{rank} percentile', { rank: rankOf(percent) });
}

/** Inside a sentence, such as “the median”. */
export function statisticInProse(statistic: Statistic): string {
  if (statistic === 'mean') return t('the mean');
  const percent = percentOf(statistic);
  return percent === 50 ? t('the median') : t('the {rank} percentile', { rank: rankOf(percent) });
}

/** At the start of a sentence. */
export const statisticAsSubject = (statistic: Statistic): string =>
  statisticInProse(statistic).replace(/^./, (first) => first.toUpperCase());
