import { createContext, type ReactNode, useContext, useLayoutEffect, useRef, useState } from 'react';

/** How much larger than their own units charts are drawn, which thickens lines and type alike. */
export const Magnification = createContext(1);

const Width = createContext(0);

/** The width that a chart has, in its own units. */
export function useChartWidth(): number {
  return Math.floor(useContext(Width) / useContext(Magnification));
}

/** Tells the charts inside how wide they may be. `minHeight` holds their place until they are drawn. */
export function Measured({
  minHeight = 0,
  children,
}: {
  minHeight?: number;
  children: ReactNode;
}): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    if (!box.current) return;
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} className="measured" style={{ minHeight: minHeight * useContext(Magnification) }}>
      <Width value={width}>{width > 0 && children}</Width>
    </div>
  );
}
