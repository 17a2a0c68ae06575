import type { Pointed } from '../../charts/coefficients/use-coefficient-probe.ts';
import type { FigureId } from '../../state/figures.ts';
import type { ViewProps } from '../view-props.ts';
import type { SnapshotState } from './use-snapshot.ts';
import type { TypicalErrors } from './use-typical-errors.ts';

/** What the figures of one run share. */
export interface RunProps extends ViewProps {
  ids: FigureId[];
  snapshot: SnapshotState;
  typical: TypicalErrors;
  /** The coefficient or level under the pointer. */
  pointed?: Pointed;
  onPoint: (pointed?: Pointed) => void;
}
