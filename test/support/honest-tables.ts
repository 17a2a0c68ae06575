import { randomIndex, seededRandom } from '../../src/ldp/random/generator.ts';
import { repeat } from './statistics.ts';

const NAMES = 'Ana Ben Cy Di Eli Fay Gus Hana Ivan Jo Kim Leo Max Min Máximo Mínima Suma Moda'.split(' ');
const SURNAMES = 'Lee Park Diaz Wu Roy Kay Fox Ng'.split(' ');
const CATEGORIES = [
  ['Total', 'Partial', 'Revision'],
  ['Good', 'Average', 'Poor'],
  ['Alta', 'Media', 'Baja'],
  ['World', 'National', 'Local'],
  ['North', 'South'],
];
const HEADINGS = ['answer', 'x', 'height', 'How far did you run', 'commute', 'price', '成绩', 'Nota'];
const UNITS = [
  'm',
  ' m',
  ' cm',
  ' km',
  ' ft',
  ' in',
  ' kg',
  ' lb',
  ' min',
  ' hours',
  ' years',
  '%',
  ' €',
  '斤',
];
const SIZES = [4, 5, 6, 8, 10, 12, 20, 30, 60];

/** Each gives a function that draws one answer. */
function answerKinds(below, uniform) {
  const bell = () => uniform() + uniform() + uniform() - 1.5;
  return [
    () => below(2),
    () => Number(uniform() < 0.15),
    () => 1 + below(5),
    () => below(11),
    () => Math.floor(-2 * Math.log(1 - uniform())),
    () => 40 + below(31) + below(31),
    () => 5 * (1 + below(24)),
    () => 100 * below(6),
    () => 1 + below(999),
    () => Math.round(Math.exp(5 + 2.5 * bell())),
    () => 1000 * Math.round(Math.exp(3.5 + bell())),
    () => below(40) / 2,
    () => Number((1.7 + 0.2 * bell()).toFixed(2)),
    () => Number((3.4 + bell()).toFixed(3)),
    () => below(41) - 20,
  ];
}

/** A CSV in which every row is a person, with its column's heading and the values that were written. */
export function honestTable(seed) {
  const random = seededRandom('honest table', seed);
  const below = (count) => randomIndex(count, random);
  const uniform = () => below(1e9) / 1e9;
  const pick = (items) => items[below(items.length)];

  const kinds = answerKinds(below, uniform);
  const values = repeat(pick(SIZES), pick(kinds));
  const direction = pick([0, 0, 1, -1]);
  values.sort((a, b) => direction * (a - b));

  const categories = pick(CATEGORIES);
  const labelKinds = [
    () => pick(NAMES),
    () => `${pick(NAMES)} ${pick(SURNAMES)}`,
    // The first rows show that these are categories.
    (i) => (i < categories.length ? categories[(i + seed) % categories.length] : pick(categories)),
  ];
  const blankShare = pick([0, 0, 0.1, 0.4]);
  const labelColumns = repeat(pick([0, 1, 1, 1, 2]), () => {
    const labels = repeat(values.length, pick(labelKinds));
    return pick([true, false, false]) ? labels.sort() : labels;
  });
  const isBlank = (label) => !categories.includes(label) && uniform() < blankShare;

  const unit = pick(UNITS);
  const unitShare = pick([0, 0, 0.1, 0.5, 1]);
  const others = repeat(pick([0, 0, 1, 4]), () => pick(kinds));
  const heading = pick(HEADINGS);
  const header = [...labelColumns.map((_, i) => `label${i}`), heading, ...others.map((_, i) => `q${i}`)];
  const rows = values.map((value, i) => [
    ...labelColumns.map((labels) => (isBlank(labels[i]) ? '' : labels[i])),
    uniform() < unitShare ? `${value}${unit}` : value,
    ...others.map((answer) => answer()),
  ]);
  return { text: `${[header, ...rows].join('\n')}\n`, heading, values };
}
