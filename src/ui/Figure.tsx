import { type ReactNode, useState } from 'react';
import { Measured } from './Measured.tsx';
import { Table, type TableData } from './Table.tsx';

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
  return (
    <figure data-figure={id} aria-busy={busy}>
      <figcaption>
        <h2>{title}</h2>
        <p className="summary">{summary ?? 'Computing…'}</p>
        <div className="tools">
          {tools}
          <button
            type="button"
            className="quiet"
            aria-expanded={showsTable}
            onClick={() => setShowsTable(!showsTable)}
          >
            Table
          </button>
        </div>
      </figcaption>
      <div className="progress">
        {busy && progress !== undefined && <progress value={progress} aria-label={`Trials for “${title}”`} />}
      </div>
      <Measured minHeight={height}>{children}</Measured>
      {note && <div className="note">{note}</div>}
      {showsTable && table && <Table label={`Numbers of “${title}”`} data={table()} />}
    </figure>
  );
}
