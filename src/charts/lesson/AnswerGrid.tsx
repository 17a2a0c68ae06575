import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { CROSSES, personPath } from '../geometry/shapes.ts';
import { layOutLegend, Legend, type LegendItem } from '../parts/labels.tsx';
import { Surface } from '../parts/Surface.tsx';

interface Answer {
  saysYes: boolean;
  lies: boolean;
}

interface AnswerGridProps {
  height: number;
  answers: Answer[];
  showsLies: boolean;
  /** The share of the people who have answered. */
  playhead: number;
}

const COLUMNS = 25;
const ROWS = 4;

const key = (label: string, glyph: ReactNode): LegendItem => ({ label, colour: 'var(--muted)', glyph });
const keys = (): LegendItem[] => [
  key(t('Said yes'), <path fill="var(--accent)" d={personPath(10, 7, 15)} />),
  key(t('Said no'), <path className="person" d={personPath(10, 7, 15)} />),
  key(
    t('Lied'),
    <>
      <path className="person" d={personPath(10, 7, 15)} />
      <path className="lie-mark" d={CROSSES([10, 4, 2])} />
    </>,
  ),
];

/** The first hundred people, coloured by what they said. */
export function AnswerGrid(props: AnswerGridProps): ReactNode {
  const { answers, showsLies, playhead } = props;
  const [width, height] = useChartSize(props.height);
  const legend = layOutLegend(keys().slice(0, showsLies ? 3 : 2), width);
  const step = width / COLUMNS;
  const rowStep = (height - legend.height - 6) / ROWS;
  const size = Math.min(1.2 * step, rowStep);
  const people = answers.map((answer, i) => ({
    ...answer,
    hasAnswered: i < playhead * answers.length,
    x: ((i % COLUMNS) + 0.5) * step,
    y: legend.height + (Math.floor(i / COLUMNS) + 1) * rowStep,
  }));
  const pathOf = (isIn: (person: (typeof people)[number]) => boolean): string =>
    people.map((person) => (isIn(person) ? personPath(person.x, person.y, size) : '')).join('');
  const liars = people.filter(({ lies, hasAnswered }) => showsLies && lies && hasAnswered);
  return (
    <Surface height={height} label={t('The answers of the first {count} people.', { count: answers.length })}>
      <Legend layout={legend} />
      <path className="noise" d={pathOf(({ hasAnswered }) => !hasAnswered)} />
      <path className="person" d={pathOf(({ hasAnswered, saysYes }) => hasAnswered && !saysYes)} />
      <path fill="var(--accent)" d={pathOf(({ hasAnswered, saysYes }) => hasAnswered && saysYes)} />
      <path className="lie-mark" d={CROSSES(liars.flatMap(({ x, y }) => [x, y - 0.2 * size, 0.13 * size]))} />
    </Surface>
  );
}
