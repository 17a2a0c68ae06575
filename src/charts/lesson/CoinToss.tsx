import type { ReactNode } from 'react';
import { formatPercent } from '../../i18n/format.ts';
import { wrapped } from '../../i18n/lines.ts';
import { t } from '../../i18n/translate.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { textWidth } from '../../ui/figure/text-width.ts';
import { round } from '../geometry/paths.ts';
import { personPath } from '../geometry/shapes.ts';
import { FittedText } from '../parts/FittedText.tsx';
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

function describe(hasCheated: boolean, lies: boolean): string {
  if (hasCheated)
    return lies
      ? t('You cheated, the coin says lie, so you answer no.')
      : t('You cheated, the coin says truth, so you answer yes.');
  return lies
    ? t('You did not cheat, the coin says lie, so you answer yes.')
    : t('You did not cheat, the coin says truth, so you answer no.');
}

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
  const station = (x: number, title: string, caption: string): ReactNode => {
    const room = (x === coin ? 0.42 : 0.28) * width;
    return (
      <g transform={`translate(${x},0)`}>
        <FittedText className="axis-title" y={13} room={room} isBold>
          {title}
        </FittedText>
        {wrapped(caption, (line) => textWidth(line) <= room).map((line, i) => (
          <text key={i} className="ink" y={middle + radius + 19 + 14 * i}>
            {line}
          </text>
        ))}
      </g>
    );
  };
  const arrow = (x: number): string => `M${round(x - 10)},${middle}h20m-6,-6l6,6l-6,6`;
  return (
    <Surface
      height={height}
      label={describe(hasCheated, lies)}
      overlay={
        <>
          <Hotspot
            label={t('Change your secret')}
            centre={[secret, middle]}
            size={[2 * radius + 12, 2 * radius + 8]}
            onPress={onSecret}
          />
          <Hotspot
            label={t('Toss the coin')}
            centre={[coin, middle]}
            size={[2 * radius + 12, 2 * radius + 8]}
            onPress={onToss}
          />
        </>
      }
    >
      <g textAnchor="middle">
        {station(secret, t('Your secret'), hasCheated ? t('I cheated') : t('I did not cheat'))}
        {station(coin, t('Your coin'), t('Lies {share} of the time', { share: formatPercent(1 - honest) }))}
        {station(answer, t('Your answer'), t('All that is sent'))}
        <path className="person picked-person" d={personPath(secret, middle + radius, 2.15 * radius)} />
        <path className="arrow" d={arrow((secret + coin) / 2) + arrow((coin + answer) / 2)} />
        <g
          transform={`translate(${coin},${round(middle - 4 * playhead * (1 - playhead) * 1.3 * radius)}) scale(1,${Math.max(0.06, Math.abs(turn)).toFixed(2)})`}
        >
          <circle className="coin" r={radius} />
          <circle className="coin-rim" r={radius - 4} />
          <FittedText
            className="coin-face"
            dy="0.34em"
            room={2 * radius - 12}
            size={Math.max(13, round(0.5 * radius))}
            isBold
          >
            {showsLie ? t('Lie', {}, 'side of a coin') : t('Truth', {}, 'side of a coin')}
          </FittedText>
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
            {hasLanded ? (saysYes ? t('Yes') : t('No')) : '…'}
          </text>
        </g>
      </g>
    </Surface>
  );
}
