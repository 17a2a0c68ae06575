import type { ReactNode } from 'react';
import { wrapped } from '../../i18n/lines.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { clamp } from '../../ldp/numeric/arrays.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { reportInk } from '../../ui/figure/report-ink.ts';
import { textWidth } from '../../ui/figure/text-width.ts';
import { round } from '../geometry/paths.ts';
import { personPath } from '../geometry/shapes.ts';
import { Surface } from '../parts/Surface.tsx';

export interface Arrangement {
  title: string;
  /** What the collector sees. */
  caption: string;
  /** The ε of one report; missing where the true values are sent. */
  reportEpsilon?: number;
  isShuffled?: boolean;
}

interface WhoSeesProps {
  arrangements: Arrangement[];
  /** Three people's values: where each is on the axis, from 0 to 1, and how it is written. */
  people: { x: number; text: string }[];
  colour: string;
  height: number;
}

const STRIPES = 4;
const SLIP_HEIGHT = 18;
const LINE = 15;
/** Where each person's report lands after shuffling. */
const SHUFFLE = [2, 0, 1];
/** Each person's coin, drawn once, so that the picture changes only with ε. */
const COINS = [0.2, 0.85, 0.6];

/** Randomised response among the stripes. */
function stripeSent(x: number, coin: number, epsilon: number): number {
  const isTruthful = coin < 1 / (1 + (STRIPES - 1) * Math.exp(-epsilon));
  return (Math.floor(x * STRIPES) + (isTruthful ? 0 : 2)) % STRIPES;
}

/** For each arrangement: three people, the way of their messages, and what the collector then holds. */
export function WhoSees({ arrangements, people, colour, ...props }: WhoSeesProps): ReactNode {
  const [width, height] = useChartSize(props.height);
  const column = width / arrangements.length;
  const gap = Math.min(56, (column - 8) / people.length);
  const slipWidth = gap - 5;
  const linesOf = (text: string, isBold = false): string[] =>
    wrapped(text, (line) => textWidth(line, { isBold }) <= column - 4);
  const titles = arrangements.map(({ title }) => linesOf(title, true));
  const captions = arrangements.map(({ caption }) => linesOf(caption));
  const heightOf = (texts: string[][]): number => LINE * Math.max(...texts.map((lines) => lines.length));
  const heads = heightOf(titles) + 3;
  const slipTop = round(height - 10 - heightOf(captions) - SLIP_HEIGHT);
  const size = clamp(0.42 * (slipTop - heads), 10, 26);
  const feet = round(heads + size);
  const middle = round((feet + slipTop) / 2);
  const xOf = (place: number): number => round((place - (people.length - 1) / 2) * gap);

  const slipOf = (
    { reportEpsilon }: Arrangement,
    { x, text }: WhoSeesProps['people'][number],
    coin: number,
  ): ReactNode =>
    reportEpsilon === undefined ? (
      <text className="label ink" x={round(slipWidth / 2)} y={13.5} textAnchor="middle">
        {text}
      </text>
    ) : (
      Array.from({ length: STRIPES }, (_, stripe) => (
        <rect
          key={stripe}
          x={round((stripe * slipWidth) / STRIPES)}
          width={round(slipWidth / STRIPES)}
          height={SLIP_HEIGHT}
          fill={colour}
          fillOpacity={reportInk(reportEpsilon)[
            Number(stripe === stripeSent(x, coin, reportEpsilon))
          ].toFixed(2)}
        />
      ))
    );

  return (
    <Surface
      height={height}
      label={sentences(
        ...arrangements.map(({ title, caption }) =>
          t('{arrangement}: {whatIsSeen}.', { arrangement: title, whatIsSeen: caption }),
        ),
      )}
    >
      {arrangements.map((arrangement, i) => (
        <g
          key={arrangement.title}
          transform={`translate(${round((i + 0.5) * column)},0)`}
          textAnchor="middle"
        >
          {titles[i].map((line, row) => (
            <text key={row} className="label ink" y={12 + row * LINE}>
              {line}
            </text>
          ))}
          {people.map((person, from) => {
            const start = xOf(from);
            const end = xOf(arrangement.isShuffled ? SHUFFLE[from] : from);
            return (
              <g key={from}>
                <path className="person" d={personPath(start, feet, size)} />
                <path
                  className="arrow"
                  d={`M${start},${feet + 3}C${start},${middle} ${end},${middle} ${end},${slipTop - 2}`}
                />
                <g transform={`translate(${round(end - slipWidth / 2)},${slipTop})`}>
                  {slipOf(arrangement, person, COINS[from])}
                  <rect className="axis" width={round(slipWidth)} height={SLIP_HEIGHT} rx={2} />
                </g>
              </g>
            );
          })}
          {captions[i].map((line, row) => (
            <text key={row} y={slipTop + SLIP_HEIGHT + (row + 1) * LINE}>
              {line}
            </text>
          ))}
        </g>
      ))}
    </Surface>
  );
}
