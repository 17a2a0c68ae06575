import { createContext, type ReactNode, useContext, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useRecorded } from './placement.tsx';
import { useFonts } from './text-width.ts';

/** How much larger than their own units charts are drawn, which thickens lines and type alike. */
export const Magnification = createContext(1);

/** The width that a chart has, in its own units. */
export const ChartWidth = createContext(0);

/** True for the instant in which a figure is copied for an export, apart from those around it. */
export const IsExported = createContext(false);

/** Draws the symbols that tell lines apart in print. */
export const PointMark = createContext<
  ((kind: number, x: number, y: number, colour: string) => ReactNode) | undefined
>(undefined);

/** How much taller than they ask the charts are. */
export const Stretch = createContext(1);
const LEAST_STRETCH = 0.7;
/** A frame is read from nearer than a slide. */
const LEAST_STRETCH_IN_FRAME = 0.58;
/** In pixels. A frame that cannot spare this much scrolls. */
const LEAST_HEIGHT = 100;
const UNOBSERVED_MILLISECONDS = 1000;

export function useChartWidth(): number {
  useFonts();
  return useContext(ChartWidth);
}

/** The height that a chart has: the one that it asks for, unless its figure fills the screen. */
export const useChartHeight = (wanted: number): number => Math.floor(wanted * useContext(Stretch));

export const useChartSize = (wanted: number): [number, number] => [useChartWidth(), useChartHeight(wanted)];

interface MeasuredProps {
  /** The height that the charts inside ask for together. It holds their place until they are drawn. */
  height?: number | ((width: number) => number);
  /** Stretches the charts to the height that the layout gives this box. */
  fills?: boolean;
  /** Draws them smaller where that height is too little, and does not ask for more. */
  shrinks?: boolean;
  children: ReactNode;
}

/** Tells the charts inside how large they may be. */
export function Measured({ height = 0, fills, shrinks, children }: MeasuredProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [pixels, setPixels] = useState({ width: 0, height: 0 });
  const mustDrawAtOnce = useContext(IsExported) && pixels.width === 0;
  useLayoutEffect(() => {
    if (mustDrawAtOnce) setPixels({ width: box.current?.clientWidth ?? 0, height: 0 });
  }, [mustDrawAtOnce]);
  useLayoutEffect(() => {
    const own = box.current;
    if (!own) return;
    const take = (width: number, height: number): void => setPixels({ width, height: fills ? height : 0 });
    // In a frame that is out of sight no observer runs, and the chart would be missing from a print.
    const unobserved = setTimeout(() => take(own.clientWidth, own.clientHeight), UNOBSERVED_MILLISECONDS);
    const observer = new ResizeObserver(([{ contentRect }]) => {
      clearTimeout(unobserved);
      take(contentRect.width, contentRect.height);
    });
    // The caption may have grown since, and taken some of the height.
    const beforePrint = (): void => flushSync(() => take(own.clientWidth, own.clientHeight));
    observer.observe(own);
    if (fills) addEventListener('beforeprint', beforePrint);
    return () => {
      removeEventListener('beforeprint', beforePrint);
      clearTimeout(unobserved);
      observer.disconnect();
    };
  }, [fills]);
  const full = useContext(Magnification);
  const inherited = useContext(Stretch);
  const least = shrinks ? LEAST_STRETCH_IN_FRAME : LEAST_STRETCH;
  const wantedAt = (scale: number): number =>
    scale * (typeof height === 'number' ? height : height(Math.floor(pixels.width / scale) || innerWidth));
  const magnification =
    shrinks && pixels.height > 0 ? full * Math.min(1, pixels.height / (least * wantedAt(full))) : full;
  const width = Math.floor(pixels.width / magnification);
  useRecorded(width > 0);
  const wanted = wantedAt(magnification);
  const stretch = fills && wanted > 0 ? Math.max(shrinks ? 0 : least, pixels.height / wanted) : inherited;
  return (
    <div
      ref={box}
      className={fills ? 'measured fills' : 'measured'}
      style={{
        minHeight: shrinks ? Math.min(LEAST_HEIGHT, wanted) : Math.floor(wanted * (fills ? least : stretch)),
      }}
    >
      <Magnification value={magnification}>
        <ChartWidth value={width}>
          <Stretch value={stretch}>{width > 0 && children}</Stretch>
        </ChartWidth>
      </Magnification>
    </div>
  );
}
