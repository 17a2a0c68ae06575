import { cellOf } from '../../ldp/population.ts';
import { type Frame, TICKS_HEIGHT } from './frame.ts';
import type { XY } from './paths.ts';

/** One of the collection's three pictures. Each spans the data's whole axis. */
export interface Panel extends Frame {
  titleTop: number;
  top: number;
  bottom: number;
}

/** The pile of people and the estimate share their bins, so that the two have one outline. */
export const COLLECTION_BINS = 16;

const SIDE_BY_SIDE = 640;
const HEADING = 52;
const STACKED_HEADING = 42;

export const isStacked = (width: number): boolean => width < SIDE_BY_SIDE;

export function collectionHeight(width: number): number {
  return isStacked(width) ? 500 : Math.round(Math.min(476, 190 + 0.22 * width));
}

export function layOutPanels(width: number, height: number): Panel[] {
  if (isStacked(width)) {
    const room = height - 3 * STACKED_HEADING - 2 * TICKS_HEIGHT - 24;
    const shares = [0.31, 0.4, 0.29];
    let titleTop = 0;
    return shares.map((share, i) => {
      const top = titleTop + STACKED_HEADING;
      const panel = {
        width,
        isNarrow: true,
        left: 2,
        right: width - 2,
        titleTop,
        top,
        bottom: top + share * room,
      };
      titleTop = panel.bottom + 12 + (i === 1 ? 0 : TICKS_HEIGHT);
      return panel;
    });
  }
  const gap = Math.round(0.058 * width);
  const span = (width - 4 - 2 * gap) / 3;
  return [0, 1, 2].map((i) => {
    const left = 2 + i * (span + gap);
    return {
      width,
      isNarrow: false,
      left,
      right: left + span,
      titleTop: 0,
      top: HEADING + 6,
      bottom: height - TICKS_HEIGHT,
    };
  });
}

/** Where each person stands, in a pile over their bin, and how large they are. */
export function pileUp(
  values: number[],
  { left, right, top, bottom }: Panel,
): { places: XY[]; size: number } {
  const binWidth = (right - left) / COLLECTION_BINS;
  const bins = values.map((x) => cellOf(x, COLLECTION_BINS));
  const tallest = Math.max(...bins.map((bin) => bins.filter((other) => other === bin).length));
  const sizeWith = (abreast: number): number =>
    Math.min(binWidth / (0.76 * abreast), (bottom - top - 6) / Math.ceil(tallest / abreast), 34);
  const abreast = sizeWith(2) > sizeWith(1) ? 2 : 1;
  const size = sizeWith(abreast);
  const places = values.map((x, i): XY => {
    const below = values.filter(
      (other, k) => bins[k] === bins[i] && (other < x || (other === x && k < i)),
    ).length;
    const across = ((below % abreast) + 0.5) / abreast;
    return [left + (bins[i] + across) * binWidth, bottom - 1 - Math.floor(below / abreast) * size];
  });
  return { places, size };
}
