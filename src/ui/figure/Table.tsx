import { type ReactNode, useContext } from 'react';
import { formatCount, formatNumber } from '../../i18n/format.ts';
import { t } from '../../i18n/translate.ts';
import { FigureTranslation } from '../text/untranslated.tsx';

export type Cell = string | number;

export interface TableData {
  columns: string[];
  rows: Cell[][];
}

const MOST_ROWS_SHOWN = 300;

function show(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  if (!Number.isFinite(cell)) return '–';
  return Math.abs(cell) >= 1000 ? formatCount(cell) : formatNumber(cell, 4);
}

export function Table({ label, data: { columns, rows } }: { label: string; data: TableData }): ReactNode {
  const alignment = columns.map((_, i) => (typeof rows[0]?.[i] === 'number' ? 'numeric' : undefined));
  return (
    <div className="table" role="region" aria-label={label} tabIndex={0}>
      <table translate={useContext(FigureTranslation)}>
        <thead>
          <tr>
            {columns.map((column, i) => (
              <th key={i} scope="col" className={alignment[i]}>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS_SHOWN).map((row, r) => (
            <tr key={r}>
              {row.map((cell, i) => (
                <td key={i} className={alignment[i]}>
                  {show(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_ROWS_SHOWN && (
        <p className="hint">
          {t('These are the first {shown} of {all} rows. The CSV has them all.', {
            shown: MOST_ROWS_SHOWN,
            all: formatCount(rows.length),
          })}
        </p>
      )}
    </div>
  );
}
