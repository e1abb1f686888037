// An Excel workbook (ECMA-376): a zip of XML parts. Formulas give their saved values.
import { OrreryError } from '@orrery-ml/core';
import type { XmlElement } from '@rgrove/parse-xml';
import { MAX_CELLS } from '../limits.js';
import { unzip } from './archives.js';
import { attributeOf, childOf, childrenOf, parseDocument } from './xml.js';

const [MAX_ROWS, MAX_COLUMNS] = [2 ** 20, 2 ** 14];
const DAY_MILLISECONDS = 86_400_000;

/** The built-in number formats that show a date or a time. */
const isDateFormat = (id: number): boolean =>
  (id >= 14 && id <= 22) ||
  (id >= 27 && id <= 36) ||
  (id >= 45 && id <= 47) ||
  (id >= 50 && id <= 58);

/** For each style, whether it shows a date or a time. */
function dateStyles(styles: XmlElement | undefined): boolean[] {
  const codes = new Map(
    childrenOf(childOf(styles, 'numFmts'), 'numFmt').map(({ attributes }) => [
      attributes.numFmtId,
      attributes.formatCode,
    ]),
  );
  return childrenOf(childOf(styles, 'cellXfs'), 'xf').map(({ attributes: { numFmtId } }) => {
    const code = codes.get(numFmtId)?.slice(0, 255);
    return code === undefined
      ? isDateFormat(Number(numFmtId))
      : /[dmyhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|\\.|General/gi, ''));
  });
}

/** Plain or in runs, without the phonetic hints. */
const textOf = (item: XmlElement | undefined): string =>
  [item, ...childrenOf(item, 'r')].map((part) => childOf(part, 't')?.text ?? '').join('');

/** A, B, … Z, AA as 0, 1, … */
function columnNumber(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? '';
  return (
    Array.from(letters).reduce((number, letter) => 26 * number + parseInt(letter, 36) - 9, 0) - 1
  );
}

function dateText(days: number, from1904: boolean): string {
  const date = new Date(
    (from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) +
      Math.round(days * DAY_MILLISECONDS),
  );
  if (Number.isNaN(date.getTime())) return String(days);
  const text = date
    .toISOString()
    .replace(/(\.000)?Z$/, '')
    .replace('T', ' ');
  return days < 1 ? text.slice(11) : text.replace(' 00:00:00', '');
}

/** The first visible sheet as text, with each row at its own number. Dates become ISO dates. */
export function xlsxRows(
  bytes: Uint8Array,
  path: string,
  note?: (message: string) => void,
): string[][] {
  const refuse = (reason: string): never => {
    throw new OrreryError('data', `${path} ${reason}`);
  };
  function part(name: string): XmlElement | undefined {
    const file = unzip(bytes, path, (each) => each === name).get(name);
    return file && parseDocument(new TextDecoder().decode(file), `${path} (${name})`);
  }
  const workbook =
    part('xl/workbook.xml') ??
    refuse('is a zip file, but no Excel workbook. Unpack it, or save it as .xlsx or .csv.');
  const sheets = childrenOf(childOf(workbook, 'sheets'), 'sheet').filter(
    (sheet) => (attributeOf(sheet, 'state') ?? 'visible') === 'visible',
  );
  const id = Object.entries(sheets.at(0)?.attributes ?? {}).find(([name]) =>
    name.endsWith(':id'),
  )?.[1];
  const link = childrenOf(part('xl/_rels/workbook.xml.rels'), 'Relationship').find(
    ({ attributes }) => attributes.Id === id,
  );
  const target = attributeOf(link, 'Target') ?? '';
  const sheet =
    part(target.startsWith('/') ? target.slice(1) : `xl/${target}`) ??
    refuse('has no sheet that can be read.');
  if (sheets.length > 1)
    note?.(
      `Of the ${sheets.length} sheets of ${path}, the first is read: "${sheets[0].attributes.name}".`,
    );
  const strings = childrenOf(part('xl/sharedStrings.xml'), 'si').map(textOf);
  const isDate = dateStyles(part('xl/styles.xml'));
  const from1904 = /^(1|true)$/.test(
    attributeOf(childOf(workbook, 'workbookPr'), 'date1904') ?? '',
  );

  function valueOf(cell: XmlElement): string {
    const [type = 'n', value = ''] = [attributeOf(cell, 't'), childOf(cell, 'v')?.text];
    if (type === 'inlineStr') return textOf(childOf(cell, 'is'));
    if (value === '') return '';
    if (type === 's')
      return (
        strings.at(Number(value)) ?? refuse('is damaged: a cell names a text that is not there.')
      );
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'n') return value;
    return isDate[Number(cell.attributes.s)]
      ? dateText(Number(value), from1904)
      : String(Number(value));
  }

  const rows: string[][] = [];
  let width = 0;
  for (const row of childrenOf(childOf(sheet, 'sheetData'), 'row')) {
    const number = Number(attributeOf(row, 'r') ?? rows.length + 1);
    if (!(number > rows.length && number <= MAX_ROWS))
      refuse('is damaged: its rows are out of order.');
    const cells: string[] = [];
    let column = -1;
    for (const cell of childrenOf(row, 'c')) {
      const [reference, value] = [attributeOf(cell, 'r'), valueOf(cell)];
      column = reference === undefined ? column + 1 : columnNumber(reference);
      if (!(column >= 0 && column < MAX_COLUMNS)) refuse(`is damaged at row ${number}.`);
      if (value !== '') cells[column] = value;
    }
    width = Math.max(width, cells.length);
    if (number * width > MAX_CELLS)
      refuse(
        `spans more than ${MAX_CELLS} cells, which is the limit. Remove any stray cell far from the table.`,
      );
    while (rows.length < number - 1) rows.push([]);
    rows.push(cells);
  }
  return rows.map((cells) =>
    cells.length === 0 ? [] : Array.from({ length: width }, (_, i) => cells.at(i) ?? ''),
  );
}
