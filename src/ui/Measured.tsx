import { createContext, type ReactNode, useContext, useLayoutEffect, useRef, useState } from 'react';

/** How much larger than their own units charts are drawn, which thickens lines and type alike. */
export const Magnification = createContext(1);

/** The width that a chart has, in its own units. */
export const ChartWidth = createContext(0);

/** How much taller than they ask the charts are. */
export const Stretch = createContext(1);
const LEAST_STRETCH = 0.7;

export const useChartWidth = (): number => useContext(ChartWidth);

/** The height that a chart has: the one that it asks for, unless its figure fills the screen. */
export const useChartHeight = (wanted: number): number => Math.floor(wanted * useContext(Stretch));

interface MeasuredProps {
  /** The height that the charts inside ask for together. It holds their place until they are drawn. */
  height?: number | ((width: number) => number);
  /** Stretches the charts to the height that the layout gives this box. */
  fills?: boolean;
  children: ReactNode;
}

/** Tells the charts inside how large they may be. */
export function Measured({ height = 0, fills, children }: MeasuredProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [pixels, setPixels] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    if (!box.current) return;
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setPixels({ width: contentRect.width, height: fills ? contentRect.height : 0 }),
    );
    observer.observe(box.current);
    return () => observer.disconnect();
  }, [fills]);
  const magnification = useContext(Magnification);
  const inherited = useContext(Stretch);
  const width = Math.floor(pixels.width / magnification);
  const wanted = magnification * (typeof height === 'number' ? height : height(width || innerWidth));
  const stretch = fills && wanted > 0 ? Math.max(LEAST_STRETCH, pixels.height / wanted) : inherited;
  return (
    <div
      ref={box}
      className={fills ? 'measured fills' : 'measured'}
      style={{ minHeight: Math.floor(wanted * (fills ? LEAST_STRETCH : stretch)) }}
    >
      <ChartWidth value={width}>
        <Stretch value={stretch}>{width > 0 && children}</Stretch>
      </ChartWidth>
    </div>
  );
}
