import { strToU8, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellXml(cell, reference) {
  if (cell instanceof Date) return `<c r="${reference}" s="1"><v>${cell.getTime() / 864e5 + 25569}</v></c>`;
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  return cell ? `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>` : '';
}

const rowXml = (row, r) =>
  `<row r="${r + 1}">${row.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1))).join('')}</row>`;

/** An xlsx file from sheets by name. A sheet is rows of cells, or the XML of its rows. The formats are styles 2, 3… */
export function workbook(sheets, { formats = [], settings = '', hidden = [] } = {}) {
  const each = (write) =>
    Object.keys(sheets)
      .map((name, i) => write(name, i + 1))
      .join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">${settings}<sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${i}.xml"/>`)}<Relationship Id="s" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><numFmts>${formats.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode='${code}'/>`).join('')}</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/>${formats.map((_, i) => `<xf numFmtId="${164 + i}"/>`).join('')}</cellXfs></styleSheet>`,
  };
  Object.values(sheets).forEach((rows, i) => {
    parts[`xl/worksheets/sheet${i + 1}.xml`] =
      `<worksheet xmlns="${MAIN}"><sheetData>${typeof rows === 'string' ? rows : rows.map(rowXml).join('')}</sheetData></worksheet>`;
  });
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}

/** An ods file from the XML of one sheet's rows. */
export function spreadsheet(rows) {
  const content = `<office:document-content><office:spreadsheet><table:table table:name="A">${rows}</table:table></office:spreadsheet></office:document-content>`;
  return Buffer.from(zipSync({ 'content.xml': strToU8(content) }));
}
