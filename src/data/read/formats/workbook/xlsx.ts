import { MILLISECONDS_A_DAY, SECONDS_A_DAY } from '../../../units.ts';
import type { Cell } from '../../source.ts';
import { NOT_CALCULATED } from '../../notices/wording.ts';
import { badPart, type Parts } from './parts.ts';
import { columnOf, isSummaryIn, Sheet, type Sheets, spellDuration, writeTime } from './sheet.ts';
import { type Attributes, elementsOf, visitXml, type XmlVisitor } from './xml.ts';

type Format = 'number' | 'date' | 'time' | 'duration';

/** Days from each date system's zero to 1970-01-01. */
const EPOCHS = { 1900: 25_569, 1904: 24_107 };
/** A time this many days long is a timestamp whose date is hidden. */
const LONGEST_TIME = 366;

const isTrue = (flag = ''): boolean => /^(1|true)$/i.test(flag);
const characterOf = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));

function builtInFormat(id: number): Format {
  const isIn = (from: number, to: number): boolean => id >= from && id <= to;
  if (isIn(45, 47)) return 'duration';
  if (isIn(20, 21) || isIn(32, 33)) return 'time';
  return isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? 'date' : 'number';
}

function formatOfCode(code: string): Format {
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '').toLowerCase();
  if (letters.includes('[')) return 'duration';
  if (/[dy]|am?\/p/.test(letters)) return 'date';
  if (letters.includes('h')) return 'time';
  return letters.includes('s') ? 'duration' : letters.includes('m') ? 'date' : 'number';
}

function formatsOf(styles: Uint8Array | undefined): Format[] {
  const codes = new Map(elementsOf(styles, 'numFmt', 'numFmts').map((one) => [one.numFmtId, one.formatCode]));
  return elementsOf(styles, 'xf', 'cellXfs').map(({ numFmtId }) => {
    const code = codes.get(numFmtId);
    return code === undefined ? builtInFormat(Number(numFmtId)) : formatOfCode(code);
  });
}

/** Excel keeps times as fractions of a day, which come out a hair off the millisecond. */
function cellOfSerial(days: number, format: Format, epoch: number): Cell {
  if (format === 'number' || !Number.isFinite(days)) return days;
  const nearestSecond = Math.round(days * SECONDS_A_DAY) * 1000;
  const exact = days * MILLISECONDS_A_DAY;
  const time = Math.abs(nearestSecond - exact) <= 1 ? nearestSecond : Math.round(exact);
  if (format === 'duration') return spellDuration(time / 1000);
  if (format === 'time' && days < LONGEST_TIME) return writeTime(time / 1000);
  return new Date(time - epoch * MILLISECONDS_A_DAY);
}

/** Calls `finish` at the end of each `holder`, with the text of its `t` or `v` elements and of its formula. */
function visitTexts(
  part: Uint8Array | undefined,
  holder: string,
  finish: (text?: string, formula?: string) => void,
  open?: XmlVisitor['open'],
): void {
  let inside = '';
  let isInGuide = false;
  let text: string | undefined;
  let formula: string | undefined;
  visitXml(part, {
    open(name, attributes) {
      // Japanese texts carry a guide to their pronunciation.
      [inside, isInGuide] = [name, isInGuide || name === 'rPh'];
      if (name === 'f') formula = '';
      open?.(name, attributes);
    },
    text(content) {
      if (inside === 'f') formula += content;
      else if ((inside === 't' || inside === 'v') && !isInGuide) text = (text ?? '') + content;
    },
    close(name) {
      [inside, isInGuide] = ['', isInGuide && name !== 'rPh'];
      if (name !== holder) return;
      // XML cannot hold a control character, so a carriage return is written _x000D_.
      finish(text?.includes('_') ? text.replace(/_x([\dA-F]{4})_/gi, characterOf) : text, formula);
      text = formula = undefined;
    },
  });
}

const USUAL_BOOK = 'xl/workbook.xml';

/** The name of the part that lists the sheets, if the zip is an Office document. */
export function bookIn(parts: Parts): string | undefined {
  const named = parts.relationshipsOf().find(({ kind }) => kind === 'officeDocument')?.target;
  return [named, USUAL_BOOK].find((name) => name !== undefined && parts.has(name)) ?? named;
}

export function sheetsOfXlsx(parts: Parts, bookName: string): Sheets {
  const book = parts.required(bookName);
  const relationships = parts.relationshipsOf(bookName);
  const nameOf = (wanted: 'styles' | 'sharedStrings'): string =>
    relationships.find(({ kind }) => kind === wanted)?.target ?? `xl/${wanted}.xml`;
  const formats = formatsOf(parts.optional(nameOf('styles')));
  const strings: string[] = [];
  visitTexts(parts.optional(nameOf('sharedStrings')), 'si', (text = '') => strings.push(text));
  const epoch = EPOCHS[isTrue(elementsOf(book, 'workbookPr').at(0)?.date1904) ? 1904 : 1900];

  function cellOf({ t: type = 'n', s: style }: Attributes, text: string): Cell {
    if (type === 'n') return cellOfSerial(Number(text), formats[Number(style ?? 0)] ?? 'number', epoch);
    if (type !== 's') return type === 'b' ? String(text === '1') : text;
    // Without its text, a sheet would lose its header and labels in silence.
    if (!(Number(text) in strings)) throw badPart(nameOf('sharedStrings'));
    return strings[Number(text)];
  }

  function read(part: Uint8Array): Sheet {
    const sheet = new Sheet();
    // A formula that was filled right or down has its text only in the first cell of its group.
    const groups = new Map<string | undefined, string | undefined>();
    let column = -1;
    let cell = {} as Attributes;
    let group = undefined as string | undefined;
    const addCell = (stored?: string, formula?: string): void => {
      column = cell.r ? columnOf(cell.r) : column + 1;
      const nothing = formula !== undefined && cell.t !== 'str' ? NOT_CALCULATED : undefined;
      const value = stored === undefined ? nothing : cellOf(cell, stored);
      if (formula) groups.set(group, isSummaryIn(column, formula) ? formula : undefined);
      if (formula !== undefined) sheet.addFormula(column, value, groups.get(group));
      sheet.add(column, value);
    };
    visitTexts(part, 'c', addCell, (name, attributes) => {
      if (name === 'c') cell = attributes();
      else if (name === 'f') group = attributes().si;
      else if (name === 'row' || name === 'col') {
        // Without references, rows and cells simply follow each other.
        const { r = sheet.row.index + 2, hidden, min, max } = attributes();
        if (name === 'row')
          [column, sheet.row] = [-1, { index: +r - 1, repeats: 1, isHidden: isTrue(hidden) }];
        else if (isTrue(hidden)) sheet.hiddenColumns.push([Number(min) - 1, Number(max) - 1]);
      }
    });
    return sheet;
  }

  return elementsOf(book, 'sheet').map(({ name = '', id, state = 'visible' }) => ({
    name,
    isHidden: state !== 'visible',
    read() {
      const target = relationships.find((link) => link.id === id)?.target;
      if (target === undefined) throw badPart(name);
      return read(parts.required(target));
    },
  }));
}
