import type { ReactNode } from 'react';
import { formatPercent } from '../../i18n/format.ts';
import { useChartSize } from '../../ui/Measured.tsx';
import { round } from '../geometry/paths.ts';
import { personPath } from '../geometry/shapes.ts';
import { Hotspot } from '../parts/Hotspot.tsx';
import { Surface } from '../parts/Surface.tsx';

interface CoinTossProps {
  height: number;
  hasCheated: boolean;
  lies: boolean;
  /** The chance that the coin says “truth”. */
  honest: number;
  /** From 0, as the coin is thrown, to 1, when it has landed. */
  playhead: number;
  onSecret: () => void;
  onToss: () => void;
}

const HALF_TURNS = 6;

/** One person: their secret, their coin, and what they answer. */
export function CoinToss(props: CoinTossProps): ReactNode {
  const { hasCheated, lies, honest, playhead, onSecret, onToss } = props;
  const [width, height] = useChartSize(props.height);
  const [secret, coin, answer] = [0.14, 0.5, 0.86].map((share) => round(share * width));
  const radius = round(Math.min(0.09 * width, (height - 58) / 2));
  const middle = round(height / 2 - 4);
  const hasLanded = playhead === 1;
  const turn = Math.cos(HALF_TURNS * Math.PI * playhead);
  const showsLie = turn > 0 === lies;
  const saysYes = hasCheated !== lies;
  const station = (x: number, title: string, line: string): ReactNode => (
    <g transform={`translate(${x},0)`}>
      <text className="axis-title" y={13}>
        {title}
      </text>
      <text className="ink" y={middle + radius + 19}>
        {line}
      </text>
    </g>
  );
  const arrow = (x: number): string => `M${round(x - 10)},${middle}h20m-6,-6l6,6l-6,6`;
  return (
    <Surface
      height={height}
      label={`You ${hasCheated ? 'cheated' : 'did not cheat'}, the coin says ${lies ? 'lie' : 'truth'}, so you answer ${saysYes ? 'yes' : 'no'}.`}
      overlay={
        <>
          <Hotspot
            label="Change your secret"
            centre={[secret, middle]}
            size={[2 * radius + 12, 2 * radius + 8]}
            onPress={onSecret}
          />
          <Hotspot
            label="Toss the coin"
            centre={[coin, middle]}
            size={[2 * radius + 12, 2 * radius + 8]}
            onPress={onToss}
          />
        </>
      }
    >
      <g textAnchor="middle">
        {station(secret, 'Your secret', hasCheated ? 'I cheated' : 'I did not cheat')}
        {station(coin, 'Your coin', `Lies ${formatPercent(1 - honest)} of the time`)}
        {station(answer, 'Your answer', 'All that is sent')}
        <path className="person picked-person" d={personPath(secret, middle + radius, 2.15 * radius)} />
        <path className="arrow" d={arrow((secret + coin) / 2) + arrow((coin + answer) / 2)} />
        <g
          transform={`translate(${coin},${round(middle - 4 * playhead * (1 - playhead) * 1.3 * radius)}) scale(1,${Math.max(0.06, Math.abs(turn)).toFixed(2)})`}
        >
          <circle className="coin" r={radius} />
          <circle className="coin-rim" r={radius - 4} />
          <text className="coin-face" dy="0.34em" fontSize={Math.max(13, round(0.5 * radius))}>
            {showsLie ? 'Lie' : 'Truth'}
          </text>
        </g>
        <g transform={`translate(${answer},${middle})`}>
          <path
            className="bubble"
            d={`M${-radius},${round(-0.7 * radius)}H${radius}V${round(0.55 * radius)}H${round(-0.3 * radius)}L${round(-0.75 * radius)},${round(0.95 * radius)}V${round(0.55 * radius)}H${-radius}z`}
          />
          <text
            className="heading"
            y={round(0.14 * radius)}
            fontSize={Math.max(15, round(0.66 * radius))}
            style={{ fill: hasLanded && saysYes ? 'var(--accent)' : undefined }}
          >
            {hasLanded ? (saysYes ? 'Yes' : 'No') : '…'}
          </text>
        </g>
      </g>
    </Surface>
  );
}
