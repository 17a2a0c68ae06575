import { MILLISECONDS_A_DAY, SECONDS_A_DAY } from '../../units.ts';
import type { Cell } from '../source.ts';
import { NOT_CALCULATED, Sheet, type Sheets, writeDuration, writeTime } from './sheet.ts';
import { type Attributes, elementsOf, visitXml } from './xml.ts';

export type Parts = Record<string, Uint8Array | undefined>;
type Format = 'number' | 'date' | 'time' | 'duration';

/** Days from each date system's zero to 1970-01-01. */
const EPOCHS = { 1900: 25_569, 1904: 24_107 };
/** A time this many days long is a timestamp whose date is hidden. */
const LONGEST_TIME = 366;

const SUMS_A_COLUMN =
  /(?:SUM|AVERAGE|MEDIAN|MIN|MAX|COUNT|STDEV|SUBTOTAL)[\w.]*\((?:\d+,)?\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\)/;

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
  return letters.includes('h')
    ? 'time'
    : letters.includes('s')
      ? 'duration'
      : letters.includes('m')
        ? 'date'
        : 'number';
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
  if (format === 'duration') return writeDuration(time / 1000);
  if (format === 'time' && days < LONGEST_TIME) return writeTime(time / 1000);
  return new Date(time - epoch * MILLISECONDS_A_DAY);
}

/** Gathers the text of `t` elements, without the pronunciation guides of Japanese ones. */
function textGatherer(): {
  enter: (name: string, isOpening: boolean) => void;
  add: (text: string) => void;
  finish: () => string | undefined;
} {
  let [isInText, isInGuide] = [false, false];
  let gathered: string | undefined;
  return {
    enter(name, isOpening) {
      if (name === 't' || name === 'v') isInText = isOpening;
      if (name === 'rPh') isInGuide = isOpening;
    },
    add: (text) => void (isInText && !isInGuide && (gathered = (gathered ?? '') + text)),
    finish: () => ([gathered, (gathered = undefined)] as const)[0],
  };
}

function sharedStringsOf(part: Uint8Array | undefined): string[] {
  const [strings, text] = [[] as string[], textGatherer()];
  visitXml(part, {
    open: (name) => text.enter(name, true),
    text: text.add,
    close: (name) => (name === 'si' ? void strings.push(text.finish() ?? '') : text.enter(name, false)),
  });
  return strings;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column - 1;
}

export function sheetsOfXlsx(parts: Parts): Sheets {
  const book = parts['xl/workbook.xml'];
  const relations = elementsOf(parts['xl/_rels/workbook.xml.rels'], 'Relationship');
  const partOf = ({ Target = '' }: Attributes = {}): Uint8Array | undefined =>
    parts[new URL(Target, 'file:///xl/').pathname.slice(1)];
  const partOfType = (type: string): Uint8Array | undefined =>
    partOf(relations.find(({ Type }) => Type?.endsWith(`/${type}`))) ?? parts[`xl/${type}.xml`];
  const [strings, formats] = [sharedStringsOf(partOfType('sharedStrings')), formatsOf(partOfType('styles'))];
  const epoch =
    EPOCHS[/^(1|true)$/i.test(elementsOf(book, 'workbookPr').at(0)?.date1904 ?? '') ? 1904 : 1900];

  function cellOf({ t: type = 'n', s: style }: Attributes, text: string): Cell {
    if (type === 'n') return cellOfSerial(Number(text), formats[Number(style ?? 0)] ?? 'number', epoch);
    return type === 's' ? strings[Number(text)] : type === 'b' ? String(text === '1') : text;
  }

  function read(part: Uint8Array | undefined): Sheet {
    const [sheet, text] = [new Sheet(), textGatherer()];
    let [row, column, isFormula, isInFormula, formula] = [-1, -1, false, false, ''];
    let cell: Attributes = {};
    visitXml(part, {
      open(name, attributes) {
        // Without references, rows and cells simply follow each other.
        if (name === 'row') [row, column] = [Number(attributes().r ?? row + 2) - 1, -1];
        else if (name === 'c') [cell, isFormula, formula] = [attributes(), false, ''];
        else if (name === 'f') isFormula = isInFormula = true;
        else text.enter(name, true);
      },
      text: (content) => (isInFormula ? void (formula += content) : text.add(content)),
      close(name) {
        isInFormula = false;
        if (name !== 'c') return text.enter(name, false);
        column = cell.r ? columnOf(cell.r) : column + 1;
        const summed = SUMS_A_COLUMN.exec(formula);
        if (summed && columnOf(summed[1]) === column) sheet.addSummary(row, column, formula);
        const stored = text.finish();
        const nothing = isFormula && cell.t !== 'str' ? NOT_CALCULATED : undefined;
        sheet.add(row, column, stored === undefined ? nothing : cellOf(cell, stored), { isFormula });
      },
    });
    return sheet;
  }

  return new Map(
    elementsOf(book, 'sheet').map(({ name = '', id }) => [
      name,
      () => read(partOf(relations.find(({ Id }) => Id === id))),
    ]),
  );
}
