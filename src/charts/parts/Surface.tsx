import { type KeyboardEvent, type PointerEvent, type ReactNode, useContext, useRef } from 'react';
import { sentences, t } from '../../i18n/translate.ts';
import { startDrag } from '../../drag/pointer.ts';
import { Magnification, useChartWidth } from '../../ui/figure/Measured.tsx';
import type { XY } from '../geometry/paths.ts';
import { Tooltip, type TooltipContent } from './Tooltip.tsx';

/** What a chart does with mouse, touch and keyboard. Positions are in the chart's units. */
export interface Probe {
  onPoint: (at: XY) => void;
  onLeave: () => void;
  /** An arrow key: dx is +1 to the right, dy is +1 upwards. */
  onStep: (dx: number, dy: number, withShift: boolean) => void;
  /** A click or tap, or Enter, which has no position. */
  onActivate?: (at?: XY) => void;
  onDrag?: (from: XY, to: XY) => void;
  /** The end of a drag. */
  onDrop?: (from: XY, to: XY) => void;
  /** The place of a knob that moves both ways. Then a drag may start in any direction, and a finger on the knob does not scroll. */
  grip?: XY;
  onEscape?: () => void;
}

interface SurfaceProps {
  height: number;
  /** What the chart shows and how to move through it, for screen readers. */
  label: string;
  probe?: Probe;
  tooltip?: TooltipContent | false;
  /** Handles and hotspots. */
  overlay?: ReactNode;
  children: ReactNode;
}

const ARROWS: Record<string, XY | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
/** A press that moves less than this is a click. */
const DRAG_THRESHOLD = 6;

/** The SVG of a chart, with its input and its tooltip. Vertical swipes are left to scroll the page. */
export function Surface({ height, label, probe, tooltip, overlay, children }: SurfaceProps): ReactNode {
  const width = useChartWidth();
  const scale = useContext(Magnification);
  const press = useRef<{ at: XY; isDrag: boolean; mayGoUp: boolean }>(undefined);
  const svg = (
    <svg
      className="chart"
      width={width * scale}
      height={height * scale}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={label}
    >
      {children}
    </svg>
  );
  const boxed = (content: ReactNode): ReactNode => (
    <div className="chart-box">
      {content}
      {overlay}
    </div>
  );
  if (!probe) return boxed(svg);

  const positionOf = (event: PointerEvent): XY => {
    const box = event.currentTarget.getBoundingClientRect();
    return [(event.clientX - box.left) / scale, (event.clientY - box.top) / scale];
  };
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    // Beside the knob, a finger that goes up or down is about to scroll.
    const isOnGrip = event.target instanceof Element && event.target.matches('.grip');
    const mayGoUp = probe.grip !== undefined && (isOnGrip || event.pointerType === 'mouse');
    press.current = { at: positionOf(event), isDrag: false, mayGoUp };
    if (probe.grip) startDrag();
    event.currentTarget.setPointerCapture(event.pointerId);
    probe.onPoint(press.current.at);
  };
  const onPointerMove = (event: PointerEvent): void => {
    const at = positionOf(event);
    probe.onPoint(at);
    if (!press.current) return;
    const { at: from, mayGoUp } = press.current;
    const across = Math.abs(at[0] - from[0]);
    const up = Math.abs(at[1] - from[1]);
    const isScrolling = event.pointerType !== 'mouse' && up > across;
    press.current.isDrag ||= (mayGoUp ? Math.hypot(across, up) : isScrolling ? 0 : across) > DRAG_THRESHOLD;
    if (press.current.isDrag) probe.onDrag?.(press.current.at, at);
  };
  const onPointerUp = (event: PointerEvent): void => {
    if (press.current?.isDrag) probe.onDrop?.(press.current.at, positionOf(event));
    else if (press.current) probe.onActivate?.(positionOf(event));
    press.current = undefined;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (arrow) probe.onStep(...arrow, event.shiftKey);
    else if (event.key === 'Enter' || event.key === ' ') probe.onActivate?.();
    else {
      // With nothing to dismiss, Escape is left to end a presentation.
      if (event.key === 'Escape') (probe.onEscape ?? probe.onLeave)();
      if (event.key !== 'Escape' || !tooltip) return;
    }
    event.preventDefault();
  };

  return boxed(
    <div
      className="surface"
      role="application"
      aria-roledescription={t('chart')}
      aria-label={sentences(label, t('Use the arrow keys to read values.'))}
      tabIndex={0}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      // A finger leaves as soon as it lifts, and its tooltip should stay to be read.
      onPointerLeave={(event) => event.pointerType === 'mouse' && probe.onLeave()}
      onPointerCancel={() => {
        press.current = undefined;
        probe.onLeave();
      }}
      onKeyDown={onKeyDown}
      onBlur={probe.onLeave}
    >
      {svg}
      {probe.grip && (
        <div className="grip" style={{ left: probe.grip[0] * scale, top: probe.grip[1] * scale }} />
      )}
      <div aria-live="polite">{tooltip && <Tooltip content={tooltip} width={width} height={height} />}</div>
    </div>,
  );
}
