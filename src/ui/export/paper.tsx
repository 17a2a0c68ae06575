import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { IsExported, Measured, PointMark, Stretch } from '../figure/Measured.tsx';
import { inType } from '../figure/text-width.ts';
import { applyTheme } from '../browser/theme.ts';
import { bareSvg, type Captions, captureCharts } from './picture.ts';

/** One column of a journal, and its width in the charts' units. Their usual type is then 8 pt. */
const COLUMN = { inches: 3.3, units: 380 };
const MARGIN = 3;
const TYPE = {
  // Converters ignore embedded fonts. These three have the same widths, and nearly every computer has one.
  family:
    'Helvetica, Arial, "Liberation Sans", "PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC", sans-serif',
  // Just over 7 pt.
  smallest: 11.5,
};
const SQUEEZE = 0.8;

const OUTLINES = [
  'M-3,0a3,3 0 1 0 6,0a3,3 0 1 0 -6,0z',
  'M-2.8,-2.8h5.6v5.6h-5.6z',
  'M0,-4L3.8,2.6h-7.6z',
  'M0,-4L3.4,0L0,4L-3.4,0z',
  'M0,4L3.8,-2.6h-7.6z',
  'M-3,-3l6,6m0,-6l-6,6',
];

/** Each outline is filled and then hollow. */
const markOf = (kind: number, x: number, y: number, colour: string): ReactNode => (
  <path
    key={x}
    transform={`translate(${x},${y})`}
    d={OUTLINES[kind % OUTLINES.length]}
    fill={kind % 2 === Math.floor(kind / OUTLINES.length) ? colour : 'var(--paper)'}
    stroke={colour}
    strokeWidth={1.2}
  />
);

/** Draws a figure's charts again, out of sight, for one column of a paper. */
export function toPaperSvg(charts: ReactNode, captions: Captions): string {
  const sheet = Object.assign(document.createElement('div'), { className: 'paper-sheet', translate: false });
  sheet.style.width = `${COLUMN.units - 2 * MARGIN}px`;
  applyTheme(sheet, false);
  const root = createRoot(document.body.appendChild(sheet));
  try {
    inType(TYPE, () =>
      flushSync(() =>
        root.render(
          <IsExported value>
            <PointMark value={markOf}>
              <Stretch value={SQUEEZE}>
                <Measured>{charts}</Measured>
              </Stretch>
            </PointMark>
          </IsExported>,
        ),
      ),
    );
    return bareSvg(captureCharts(sheet), captions, {
      font: TYPE.family,
      margin: MARGIN,
      inches: COLUMN.inches,
    });
  } finally {
    root.unmount();
    sheet.remove();
  }
}
