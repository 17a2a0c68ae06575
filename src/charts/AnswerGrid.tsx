import type { ReactNode } from 'react';
import { useChartWidth } from '../ui/Measured.tsx';
import { Canvas } from './Canvas.tsx';
import { layOutLegend, Legend, type LegendItem } from './labels.tsx';
import { crossPath } from './paths.ts';

interface Answer {
  saysYes: boolean;
  lies: boolean;
}

function Mark({ x, y, radius, saysYes, lies }: Answer & { x: number; y: number; radius: number }): ReactNode {
  return (
    <>
      <circle
        cx={x}
        cy={y}
        r={radius}
        fill={saysYes ? 'var(--accent)' : 'none'}
        stroke={saysYes ? 'var(--accent)' : 'var(--edge)'}
        strokeWidth={1.3}
      />
      {lies && (
        <path
          d={crossPath(x, y, radius * 0.45)}
          stroke={saysYes ? 'var(--paper)' : 'var(--ink)'}
          strokeWidth={1.6}
        />
      )}
    </>
  );
}

const COLUMNS = 20;

const key = (label: string, saysYes: boolean, lies: boolean): LegendItem => ({
  label,
  colour: 'var(--muted)',
  glyph: <Mark x={11} y={0} radius={6} saysYes={saysYes} lies={lies} />,
});

/** One dot a person. `places` is how many dots to leave room for. */
export function AnswerGrid({
  answers,
  places,
  showsLies,
}: {
  answers: Answer[];
  places: number;
  showsLies: boolean;
}): ReactNode {
  const width = useChartWidth();
  const legend = layOutLegend(
    [
      key('Said yes', true, false),
      key('Said no', false, false),
      ...(showsLies ? [key('Lied', false, true)] : []),
    ],
    width,
  );
  const step = width / COLUMNS;
  const rowStep = Math.min(step, 34);
  return (
    <Canvas
      height={legend.height + 4 + Math.ceil(places / COLUMNS) * rowStep}
      label={`The answers of the first ${answers.length} people.`}
    >
      <Legend layout={legend} />
      {answers.map(({ saysYes, lies }, i) => (
        <Mark
          key={i}
          x={((i % COLUMNS) + 0.5) * step}
          y={legend.height + 4 + (Math.floor(i / COLUMNS) + 0.5) * rowStep}
          radius={0.37 * rowStep}
          saysYes={saysYes}
          lies={lies && showsLies}
        />
      ))}
    </Canvas>
  );
}
