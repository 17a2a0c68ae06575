import { type ComponentProps, createContext, memo, type ReactNode, useContext, useState } from 'react';
import { flushSync } from 'react-dom';
import { FigureAttention } from '../../drag/attention.ts';
import { useSight } from '../../drag/sight.ts';
import { useIsMoving } from '../../drag/store.ts';
import { unmarked } from '../../i18n/marks.ts';
import { t } from '../../i18n/translate.ts';
import { Checkbox } from '../controls/choices.tsx';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { IsExported, Measured } from './Measured.tsx';
import { Menu } from '../controls/Menu.tsx';
import { MayGlide, useLingering } from './motion.ts';
import { isEmbedded, usePlacement, useRecorded } from './placement.tsx';
import { Table, type TableData } from './Table.tsx';
import { useIsPrinted } from './use-printed.ts';
import { Explained, unbroken } from '../text/Term.tsx';
import { FigureTranslation } from '../text/untranslated.tsx';

/** What the foot of an export begins with, perhaps nothing. Figures offer export only where it is given. */
export const ExportFooter = createContext<string | undefined>(undefined);

/** What made a figure, for the foot of its pictures. */
export interface Origin {
  /** Of real data. It may hold a file's name, so Share's pictures have a credit instead. */
  dataName?: string;
  settings: string;
}

const footOf = (start: string, origin?: Origin): string =>
  [start, origin?.dataName, origin?.settings].filter(Boolean).join(' · ');

interface SweepProgress {
  /** From 0 to 1. */
  progress: number;
  runs: number;
  trials: number;
  isRefining: boolean;
}

export interface FigureProps {
  id: string;
  title: string;
  /** One sentence that reads today's result. */
  summary?: string;
  busy: boolean;
  /** The runs behind it, where they take long enough to show. */
  sweep?: SweepProgress;
  /** Whether its last line holds values, which the count of runs must not cover. */
  endsInValues?: boolean;
  /** The figure's numbers, made only when asked for. */
  table?: () => TableData;
  /** The settings that it used, worded only when asked for. */
  origin?: () => Origin;
  /** A program that prints those numbers, where the library has them. */
  script?: () => Promise<string>;
  /** Switches that go in the figure's menu. */
  tools?: ReactNode;
  /** The rare button that stands beside the menu. */
  action?: ReactNode;
  /** How to read it. A slide leaves this out, and an embed folds it into the menu. */
  note?: string;
  /** Further results and inputs that are not part of the chart. */
  extra?: ReactNode;
  height: ComponentProps<typeof Measured>['height'];
  children: ReactNode;
}

/** What a figure shows, where one frame has several things to choose from. */
export type FigureContent = Omit<FigureProps, 'id' | 'title' | 'tools'>;

/** In pixels. So little of a chart is only its legend or its axis. */
const PLOT_RIM = 20;

const Freezable = memo(
  ({ children }: { isFrozen: boolean; children: ReactNode }): ReactNode => children,
  (_, { isFrozen }) => isFrozen,
);

export function Figure(props: FigureProps): ReactNode {
  const { id, summary, sweep, table, origin, tools, action, extra, height, children } = props;
  const { where, hasRoom, share, present, recorder, ...placement } = usePlacement();
  const title = placement.title || props.title;
  const [showsTable, setShowsTable] = useState(false);
  const footer = useContext(ExportFooter);
  const translate = useContext(FigureTranslation);
  const { figureRef } = useContext(FigureAttention);
  const { isInSight: isPlotInSight, ref: plotRef } = useSight(PLOT_RIM);
  const isMoving = useIsMoving() && where !== 'recording';
  const isPrinted = useIsPrinted();
  // Out of sight, only finished results are worth the time to draw.
  const isLeftAlone = !isPlotInSight && !isPrinted && (props.busy || isMoving);
  const busy = useLingering(props.busy) || isLeftAlone;
  useRecorded(
    !busy,
    recorder && { title, summary: unbroken(unmarked(summary ?? '')), settings: origin?.().settings ?? '' },
  );
  const [hasFinished, setHasFinished] = useState(false);
  if (!props.busy && !hasFinished) setHasFinished(true);
  const [isExported, setIsExported] = useState(false);
  const whileAlone = (copy: () => string): string => {
    flushSync(() => setIsExported(true));
    try {
      return copy();
    } finally {
      flushSync(() => setIsExported(false));
    }
  };
  const note = props.note && where !== 'slide' && (
    <p className="note">
      <Explained>{props.note}</Explained>
    </p>
  );
  const options = (): ReactNode => (
    <>
      {isEmbedded(where) && note}
      {tools}
      <Checkbox checked={showsTable} onChange={setShowsTable}>
        {t('Table of the numbers')}
      </Checkbox>
      {!import.meta.env.FIGURE_FILE && footer !== undefined && (
        <ExportButtons
          name={id}
          captions={{ title, summary: unmarked(summary ?? ''), settings: footOf(footer, origin?.()) }}
          table={table}
          charts={children}
          script={props.script}
          disabled={busy}
          whileAlone={whileAlone}
        />
      )}
      {share && (
        <button type="button" data-closes onClick={() => share(id)}>
          {t('Share this figure')}
        </button>
      )}
      {present && (
        <button type="button" data-closes onClick={() => present(id)}>
          {t('Fill the screen')}
        </button>
      )}
    </>
  );
  return (
    <figure data-figure={id} aria-busy={busy} ref={figureRef}>
      <figcaption>
        <h2>{title}</h2>
        <p className="summary">
          <Explained>{summary || t('Computing…')}</Explained>
          {isPrinted && props.busy && hasFinished && (
            <b> {t('This figure was still being computed. Wait a moment, and print again.')}</b>
          )}
        </p>
      </figcaption>
      <div
        className={props.endsInValues ? 'plot ends-in-values' : 'plot'}
        ref={plotRef}
        translate={translate}
      >
        {sweep && sweep.progress < 1 && (
          <>
            <progress value={sweep.progress} aria-label={t('Runs for “{title}”', { title })} />
            <p className="runs-so-far hint">
              {t('{done} of {all} runs so far', { done: sweep.runs, all: sweep.trials })}
            </p>
          </>
        )}
        <Measured
          height={height}
          fills={where === 'slide' || where === 'frame' || (hasRoom && !showsTable)}
          shrinks={where === 'frame'}
        >
          {/* Gliding to each better mean would take a third of the cores from the runs. */}
          <MayGlide value={isPlotInSight && !sweep?.isRefining}>
            <IsExported value={isExported}>
              <Freezable isFrozen={hasFinished && isLeftAlone}>{children}</Freezable>
            </IsExported>
          </MayGlide>
        </Measured>
      </div>
      {!isEmbedded(where) && note}
      {extra && <div className="extra">{extra}</div>}
      <div className="figure-actions">
        {action}
        <Menu label={t('Options')} subject={title} isQuiet>
          {options}
        </Menu>
      </div>
      {showsTable && table && <Table label={t('Numbers of “{title}”', { title })} data={table()} />}
    </figure>
  );
}
