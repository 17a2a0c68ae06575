import { createContext, type ReactNode, useContext, useState } from 'react';
import { ExportMenu } from './export/ExportMenu.tsx';
import { Measured } from './Measured.tsx';
import { Table, type TableData } from './Table.tsx';

/** The settings behind the figures inside, in one line. Figures offer export only where it is given. */
export const FigureOrigin = createContext<string | undefined>(undefined);

interface FigureProps {
  id: string;
  title: string;
  /** One sentence that reads today's result. */
  summary?: string;
  busy: boolean;
  /** From 0 to 1, for work long enough to show it. */
  progress?: number;
  /** The figure's numbers, made only when asked for. */
  table?: () => TableData;
  /** Switches that belong to this figure. */
  tools?: ReactNode;
  /** How to read it, or a further result. */
  note?: ReactNode;
  height?: number;
  children: ReactNode;
}

export function Figure({
  id,
  title,
  summary,
  busy,
  progress,
  table,
  tools,
  note,
  height,
  children,
}: FigureProps): ReactNode {
  const [showsTable, setShowsTable] = useState(false);
  const origin = useContext(FigureOrigin);
  return (
    <figure data-figure={id} aria-busy={busy}>
      <figcaption>
        <h2>{title}</h2>
        <p className="summary">{summary?.replace(/ ([=+]) /g, '\u00a0$1\u00a0') ?? 'Computing…'}</p>
        {tools && <div className="tools">{tools}</div>}
      </figcaption>
      <div className="progress">
        {busy && progress !== undefined && <progress value={progress} aria-label={`Trials for “${title}”`} />}
      </div>
      <Measured minHeight={height}>{children}</Measured>
      {note && <div className="note">{note}</div>}
      <div className="figure-actions">
        <button
          type="button"
          className="quiet"
          aria-expanded={showsTable}
          onClick={() => setShowsTable(!showsTable)}
        >
          Table
        </button>
        {origin !== undefined && (
          <ExportMenu
            name={id}
            captions={{ title, summary: summary ?? '', settings: origin }}
            table={table}
            disabled={busy}
          />
        )}
      </div>
      {showsTable && table && <Table label={`Numbers of “${title}”`} data={table()} />}
    </figure>
  );
}
