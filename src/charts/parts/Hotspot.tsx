import { type ReactNode, useContext } from 'react';
import { Magnification } from '../../ui/figure/Measured.tsx';
import type { XY } from '../geometry/paths.ts';

interface HotspotProps {
  label: string;
  centre: XY;
  size: XY;
  onPress: () => void;
}

/** An unseen button over something in a chart that can be pressed. */
export function Hotspot({ label, centre, size, onPress }: HotspotProps): ReactNode {
  const scale = useContext(Magnification);
  const [left, top, width, height] = [...centre, ...size].map((length) => length * scale);
  return (
    <button
      type="button"
      className="hotspot"
      style={{ left, top, width, height }}
      aria-label={label}
      onClick={onPress}
    />
  );
}
