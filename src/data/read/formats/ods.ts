import { SECONDS_A_DAY } from '../../units.ts';
import { checkColumns } from '../limits.ts';
import type { Cell } from '../source.ts';
import { NOT_CALCULATED, Sheet, type Sheets, writeDuration, writeTime } from './sheet.ts';
import type { Parts } from './xlsx.ts';
import { type Attributes, visitXml } from './xml.ts';

const ISO_DURATION = /^(-)?P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

/** Times of day and durations are stored alike, so this goes by what the cell shows. */
function cellOfTime(stored: string, shown: string): Cell {
  const [, minus, ...parts] = ISO_DURATION.exec(stored) ?? [];
  const seconds = [SECONDS_A_DAY, 3600, 60, 1].reduce(
    (total, size, i) => total + size * Number(parts[i] ?? 0),
    0,
  );
  if (/[ap]m/i.test(shown)) return new Date(1000 * seconds);
  const showsHours = !shown || Math.abs(parseInt(shown)) % 24 === Math.floor(seconds / 3600) % 24;
  return (showsHours ? writeTime : writeDuration)(minus ? -seconds : seconds);
}

function cellOf(cell: Attributes, shown: string): Cell {
  switch (cell['value-type']) {
    case 'float':
    case 'percentage':
    case 'currency':
      // An error is stored as 0.
      return /^(#|Err:)/.test(shown) ? shown : Number(cell.value);
    case 'date':
      return cell['date-value'];
    case 'time':
      return cellOfTime(cell['time-value'] ?? '', shown);
    case undefined:
      return shown || (cell.formula ? NOT_CALCULATED : undefined);
    default:
      return shown;
  }
}

export function sheetsOfOds(parts: Parts): Sheets {
  const sheets: Sheets = new Map();
  let sheet = new Sheet();
  let [row, column, repeats, paragraphs, comments] = [0, 0, 1, 0, 0];
  let cell: Attributes = {};
  let shown = '';
  const isCell = (name: string): boolean => name.endsWith('table-cell');
  visitXml(parts['content.xml'], {
    open(name, attributes) {
      if (name === 'table') {
        const own = (sheet = new Sheet());
        sheets.set(attributes().name ?? '', () => own);
        row = 0;
      } else if (name === 'table-row')
        [column, repeats] = [0, Number(attributes()['number-rows-repeated'] ?? 1)];
      else if (isCell(name)) [cell, shown] = [attributes(), ''];
      else if (name === 'annotation') comments++;
      else if (name === 'p') paragraphs++;
      if ((name === 'p' || name === 's') && shown && comments === 0) shown += ' ';
    },
    text: (text) => void (paragraphs > 0 && comments === 0 && (shown += text)),
    close(name) {
      if (name === 'table-row') row += repeats;
      else if (name === 'annotation') comments--;
      else if (name === 'p') paragraphs--;
      if (!isCell(name)) return;
      const [value, end] = [cellOf(cell, shown), column + Number(cell['number-columns-repeated'] ?? 1)];
      // Empty cells are repeated to the sheet's far edge.
      if (value === undefined || value === '') column = end;
      checkColumns(end - column);
      for (; column < end; column++) sheet.add(row, column, value, { isFormula: 'formula' in cell, repeats });
    },
  });
  return sheets;
}
