import { createContext, type ReactNode, useContext, useLayoutEffect, useMemo } from 'react';
import type { Captions } from '../export/picture.ts';

/** A `frame` is an embed that must fit its box. A `recording` is drawn off the screen, for a GIF or a PNG. */
export type Where = 'page' | 'slide' | 'embed' | 'frame' | 'recording';

export interface Recorder {
  /** How far an animation has got in this frame, from 0 to 1. */
  playhead: number;
  /** Takes a part's state and texts. Returns how to withdraw them. */
  report: (isDrawn: boolean, captions?: Partial<Captions>) => () => void;
}

/** Where a figure is shown, and what it can do there. */
interface Placement {
  where: Where;
  /** Replaces the figure's own. */
  title?: string;
  /** Whether an embed's host has kept a height for it, which its charts then fill. */
  hasRoom?: boolean;
  share?: (id: string) => void;
  present?: (id: string) => void;
  recorder?: Recorder;
}

const Current = createContext<Placement>({ where: 'page' });

export const usePlacement = (): Placement => useContext(Current);

export const isEmbedded = (where: Where): boolean => where !== 'page' && where !== 'slide';

export function Placed(props: Placement & { children: ReactNode }): ReactNode {
  const { where, title, hasRoom, share, present, recorder } = props;
  const placement = useMemo(
    () => ({ where, title, hasRoom, share, present, recorder }),
    [where, title, hasRoom, share, present, recorder],
  );
  return <Current value={placement}>{props.children}</Current>;
}

/** A recording takes its frame once every part that calls this is drawn. */
export function useRecorded(isDrawn: boolean, captions?: Partial<Captions>): void {
  const { recorder } = usePlacement();
  useLayoutEffect(() => recorder?.report(isDrawn, captions));
}
