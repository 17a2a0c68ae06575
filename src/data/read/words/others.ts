import type { Words } from './en.ts';

// The commonest words of languages that the page lacks. The English table explains each entry.

export const de: Words = {
  multipliers: { 1e3: 'tsd, tausend', 1e6: 'millionen', 1e9: 'mrd, milliarde, milliarden' },
  units: { s: 'sek, sekunden', min: 'minuten', h: 'std, stunde, stunden' },
  hedgesBefore: 'etwa',
  orMore: 'und mehr, oder mehr, und älter',
  months: { 3: 'mär, märz, mrz', 5: 'mai', 10: 'okt, oktober', 12: 'dez, dezember' },
  afterHours: 'Uhr',
  durationWords: '*dauer*',
  clockWords: '*uhrzeit*',
  identifierWords: 'kennziffer',
  identifierNames: '*nummer',
  countNames: 'anzahl',
  totals: 'summe, gesamt, insgesamt',
  averages: 'mittelwert, durchschnitt',
  noteStarts: 'quelle',
};

export const fr: Words = {
  multipliers: { 1e9: 'milliard, milliards' },
  units: { h: 'heure' },
  orMore: 'et plus, ou plus',
  months: {
    2: 'fév, févr, février',
    4: 'avr, avril',
    6: 'juin',
    7: 'juil, juillet',
    8: 'août',
    12: 'déc, décembre',
  },
  durationWords: 'durée',
  averages: 'moyenne',
  perhapsSummaries: { sum: 'somme, ensemble' },
};

export const it: Words = {
  multipliers: { 1e3: 'mila', 1e6: 'milione, milioni', 1e9: 'miliardo, miliardi' },
  months: {
    1: 'gen, gennaio',
    5: 'mag, maggio',
    6: 'giu, giugno',
    7: 'lug, luglio',
    9: 'settembre',
    10: 'ott, ottobre',
    12: 'dicembre',
  },
  totals: 'totale',
};

export const ja: Words = {
  units: { h: '時間', '¥': '円' },
  morning: '午前',
  afternoon: '午後',
};

export const ko: Words = {
  multipliers: { 1e3: '천', 1e4: '만', 1e8: '억' },
  yearMarks: '년',
  monthMarks: '월',
  dayMarks: '일',
  morning: '오전',
  afternoon: '오후',
  totals: '합계',
  averages: '평균',
};

export const nl: Words = { months: { 3: 'mrt, maart', 5: 'mei' }, totals: 'totaal' };

export const pt: Words = {
  multipliers: { 1e6: 'milhão, milhões', 1e9: 'bilhão, bilhões' },
  orMore: 'ou mais',
  months: { 2: 'fev, fevereiro', 5: 'maio', 9: 'setembro', 10: 'out, outubro', 12: 'dezembro' },
  perhapsSummaries: { sum: 'soma', mean: 'média' },
};

export const ru: Words = {
  multipliers: { 1e3: 'тыс', 1e6: 'млн', 1e9: 'млрд' },
  totals: 'итого, всего',
};
