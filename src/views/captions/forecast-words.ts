import { t } from '../../i18n/translate.ts';

/** From this many people on, nine forecasts in ten are within 5% of the simulated mean. */
const FEWEST_FOR_CLOSE = 10_000;

/** What to call a forecast for n people. */
export const forecastName = (n: number): string =>
  n < FEWEST_FOR_CLOSE ? t('Rough forecast') : t('Forecast');

/** A value that says it is a forecast for n people. Its term is marked. */
export const asForecast = (value: string, n: number): string =>
  n < FEWEST_FOR_CLOSE
    ? t('{value} (rough <forecast>forecast</forecast>)', { value })
    : t('{value} (<forecast>forecast</forecast>)', { value });
