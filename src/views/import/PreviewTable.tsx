import { Fragment, type ReactNode, useEffect, useRef } from 'react';
import { Sparkline } from '../../charts/Sparkline.tsx';
import type { Preview } from '../../data/read/session.ts';
import type { ShownRow } from '../../data/read/scan/shown.ts';
import { msg, t } from '../../i18n/translate.ts';
import { clamp, integers } from '../../ldp/numeric/arrays.ts';
import type { ImportState } from '../../state/data/use-import.ts';
import { formatCount } from '../../i18n/format.ts';
import { writeValue } from './exact-values.ts';
import { untranslated } from '../../ui/text/untranslated.tsx';
import { Phrase } from '../../ui/text/Phrase.tsx';

/** A wider table shows this many columns around the chosen one. */
export const MOST_COLUMNS_SHOWN = 40;
const TITLES_SHOWN = 2;

const LEFT_OUT = {
  skipped: msg('skipped', 'what a row was read as'),
  summary: msg('not a person', 'what a row was read as'),
  note: msg('note', 'what a row was read as'),
  title: msg('title', 'what a row was read as'),
  header: msg('header', 'what a row was read as'),
};

/** Scrolls the table sideways until the chosen column and its readings are in sight. */
function showChosen(box: HTMLElement | null): void {
  const [first, last] = box?.querySelectorAll<HTMLElement>('th.chosen') ?? [];
  const rowNumbers = box?.querySelector('th')?.offsetWidth ?? 0;
  if (box && last)
    box.scrollLeft = clamp(
      box.scrollLeft,
      last.offsetLeft + last.offsetWidth - box.clientWidth,
      first.offsetLeft - rowNumbers,
    );
}

/** The file's first and last rows, with what was made of each. A click sets the column, or the header. */
export function PreviewTable(props: ImportState & { preview: Preview }): ReactNode {
  const { preview, column, summary, choices, choose } = props;
  const { columns, topRows, headerRow } = preview;
  const width = columns.length || Math.max(0, ...topRows.map(({ cells }) => cells.length));
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => showChosen(box.current), [column, summary]);
  if (width === 0) return null;
  const first = clamp(column - MOST_COLUMNS_SHOWN / 2, 0, Math.max(0, width - MOST_COLUMNS_SHOWN));
  const shown = integers(first, Math.min(width, first + MOST_COLUMNS_SHOWN) - 1);
  const titles = topRows.filter(({ fate }) => fate === 'title').slice(-TITLES_SHOWN);
  const headers = topRows.filter(({ fate }) => fate === 'header');
  // The header's row is the table's head, unless there is more above it to choose from.
  const above = titles.length > 0 || headers.length > 1 ? [...titles, ...headers] : [];
  const rows = [...above, ...(summary?.rows ?? topRows.filter(({ fate }) => !fate))];
  const { keepRows } = choices.reading;

  const outcomeOf = ({ row, fate, value }: ShownRow): ReactNode => {
    if (fate === 'value') return summary && untranslated(writeValue(summary.unit, value ?? NaN));
    if (fate !== 'summary') return fate && LEFT_OUT[fate]();
    const kept = [...(Array.isArray(keepRows) ? keepRows : []), row];
    return (
      <Phrase>
        {LEFT_OUT.summary()}{' '}
        <button
          type="button"
          className="link"
          aria-label={t('Put back row {row}', { row })}
          onClick={() => choose({ reading: { ...choices.reading, keepRows: kept } })}
        >
          {t('put back')}
        </button>
      </Phrase>
    );
  };
  const numberOf = ({ row }: ShownRow): ReactNode =>
    headerRow === undefined || !topRows.some((top) => top.row === row) ? (
      formatCount(row)
    ) : (
      <button
        type="button"
        title={t('Use as the header')}
        aria-label={t('Use row {row} as the header', { row })}
        onClick={() => choose({ layout: { ...choices.layout, headerRow: row } })}
      >
        {row}
      </button>
    );

  return (
    <div
      ref={box}
      className="table preview-table"
      role="region"
      aria-label={t('The file as it was read')}
      tabIndex={0}
    >
      <table>
        <thead>
          <tr>
            <th scope="col">{t('Row')}</th>
            {shown.map((i) => (
              <Fragment key={i}>
                <th scope="col" className={i === column ? 'chosen' : undefined}>
                  {i < columns.length ? (
                    <label title={columns[i].name} translate="no">
                      <input
                        type="radio"
                        name="column"
                        checked={i === column}
                        onChange={() => choose({ column: i })}
                      />
                      <span className="name">{columns[i].name}</span>
                      {columns[i].histogram.length > 0 && (
                        <Sparkline counts={columns[i].histogram} height={16} />
                      )}
                    </label>
                  ) : (
                    t('Column {number}', { number: i + 1 })
                  )}
                </th>
                {i === column && (
                  <th scope="col" className="chosen outcome">
                    {t('Read as')}
                  </th>
                )}
              </Fragment>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((one, r) => (
            <tr
              key={one.row}
              data-fate={one.fate}
              className={r > 0 && one.row > rows[r - 1].row + 1 ? 'after-gap' : undefined}
            >
              <th scope="row">{numberOf(one)}</th>
              {shown.map((i) => (
                <Fragment key={i}>
                  <td
                    className={i === column ? 'chosen' : undefined}
                    translate="no"
                    onClick={() => i !== column && i < columns.length && choose({ column: i })}
                  >
                    {one.cells[i]}
                  </td>
                  {i === column && <td className="chosen outcome">{outcomeOf(one)}</td>}
                </Fragment>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
