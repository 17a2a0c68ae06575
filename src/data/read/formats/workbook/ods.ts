import { sum } from 'd3-array';
import { SECONDS_A_DAY } from '../../../units.ts';
import { checkColumns } from '../../limits.ts';
import type { Cell } from '../../source.ts';
import { NOT_CALCULATED } from '../../notices/wording.ts';
import { isSummaryIn, Sheet, type Sheets, spellDuration, writeTime } from './sheet.ts';
import { type Attributes, visitXml } from './xml.ts';

const ISO_DURATION = /^(-)?P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

/** Times of day and durations are stored alike, so this goes by what the cell shows. */
function cellOfTime(stored: string, shown: string): Cell {
  const [, minus, ...parts] = ISO_DURATION.exec(stored) ?? [];
  const seconds = sum([SECONDS_A_DAY, 3600, 60, 1], (size, i) => size * Number(parts[i] ?? 0));
  if (/[ap]m/i.test(shown)) return new Date(1000 * seconds);
  // A word may be any language's “PM”, before or after the hour.
  const hour = /\d+/.exec(shown)?.[0];
  const cycle = /\p{L}/u.test(shown) ? 12 : 24;
  const showsHours = !hour || Number(hour) % cycle === Math.floor(seconds / 3600) % cycle;
  return (showsHours ? writeTime : spellDuration)(minus ? -seconds : seconds);
}

function cellOf({ 'value-type': type, ...cell }: Attributes, shown: string): Cell {
  if (type === 'date') return cell['date-value'];
  if (type === 'time') return cellOfTime(cell['time-value'] ?? '', shown);
  // An error is stored as 0.
  if (/^(float|percentage|currency)$/.test(type ?? '') && !/^(#|Err:)/.test(shown)) return Number(cell.value);
  return shown || (!type && cell.formula ? NOT_CALCULATED : undefined);
}

const repeatsOf = (line: Attributes): number =>
  Number(line['number-rows-repeated'] ?? line['number-columns-repeated'] ?? 1);
const isHidden = ({ visibility = 'visible' }: Attributes): boolean => visibility !== 'visible';

export function sheetsOfOds(content: Uint8Array): Sheets {
  const sheets = [] as Sheets;
  const hiddenStyles = new Set<string | undefined>();
  let sheet = new Sheet();
  let column = 0;
  let paragraphs = 0;
  let comments = 0;
  let shown = '';
  let cell: Attributes = {};
  let style: Attributes = {};
  visitXml(content, {
    open(name, attributes) {
      if (name.endsWith('table-cell')) [cell, shown] = [attributes(), ''];
      else if (name === 'table-row') {
        const line = attributes();
        const index = sheet.row.index + sheet.row.repeats;
        [column, sheet.row] = [0, { index, repeats: repeatsOf(line), isHidden: isHidden(line) }];
      } else if (name === 'table-column') {
        const first = column;
        column += repeatsOf(attributes());
        if (isHidden(attributes())) sheet.hiddenColumns.push([first, column - 1]);
      } else if (name === 'table') {
        const own = new Sheet();
        const { name = '', 'style-name': styleName } = attributes();
        sheets.push({ name, isHidden: hiddenStyles.has(styleName), read: () => own });
        [sheet, column] = [own, 0];
      } else if (name === 'style') style = attributes();
      else if (name === 'table-properties' && attributes().display === 'false') hiddenStyles.add(style.name);
      else if (name === 'annotation') comments++;
      else if (name === 'p') paragraphs++;
      if ((name === 'p' || name === 's') && shown && comments === 0) shown += ' ';
    },
    text: (text) => void (paragraphs > 0 && comments === 0 && (shown += text)),
    close(name) {
      if (name === 'annotation') comments--;
      else if (name === 'p') paragraphs--;
      if (!name.endsWith('table-cell')) return;
      const value = cellOf(cell, shown);
      const end = column + repeatsOf(cell);
      const formula = cell.formula?.replace(/^\w*:?=/, '');
      // Empty cells are repeated to the sheet's far edge.
      if (value === undefined) column = end;
      checkColumns(end - column);
      for (; column < end; column++) {
        if (formula) sheet.addFormula(column, value, isSummaryIn(column, formula) ? formula : undefined);
        sheet.add(column, value);
      }
    },
  });
  return sheets;
}
