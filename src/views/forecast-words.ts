/** From this many people on, nine forecasts in ten are within 5% of the simulated mean. */
const FEWEST_FOR_CLOSE = 10_000;

/** What to call a forecast for n people. */
export const forecastName = (n: number): string => (n < FEWEST_FOR_CLOSE ? 'Rough forecast' : 'Forecast');
