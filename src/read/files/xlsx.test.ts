import { readdirSync, readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { readSheets } from './workbook';
import { readRows } from './xlsx';

vi.mock('./xlsx', { spy: true });
afterEach(() => vi.clearAllMocks());

const textsOf = (bytes) => readSheets(bytes).map((sheet) => sheet.read().text);

function textsBySheetJs(bytes) {
  let texts;
  readRows.withImplementation(
    () => null,
    () => (texts = textsOf(bytes)),
  );
  return texts;
}

const FOLDER = 'src/cases/workbooks';

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.xlsx')))(
  '%s has the cells that SheetJS finds',
  (name) => {
    const bytes = readFileSync(`${FOLDER}/${name}`);
    expect(textsOf(bytes)).toEqual(textsBySheetJs(bytes));
  },
);

function workbookWith(cell) {
  const sheet = utils.aoa_to_sheet([['a & b', { t: 'n', v: 1, z: 'yyyy-mm-dd' }]]);
  const parts = unzipSync(
    new Uint8Array(write(utils.book_new(sheet), { type: 'array', bookSST: true })),
  );
  const path = 'xl/worksheets/sheet1.xml';
  const row = `<row r="2"/>\n<row r="3" spans="1:2">${cell}</row></sheetData>`;
  return zipSync({
    ...parts,
    [path]: strToU8(strFromU8(parts[path]).replace('</sheetData>', row)),
  });
}

test.each([
  ['<c r="B3" t="s"><v>0</v></c>', ',a & b', true],
  ['<c r="A3" s="1"><v>46082</v></c>', '2026-03-01', true],
  ['<c r="A3" t="n"><f>1+1</f><v>2.5E-1</v></c><c r="B3" s="1"/>', '0.25,', true],
  ['<c r="A3" t="str"><f t="shared" si="0"/><v>&lt;é&gt;</v></c>', '<é>', true],
  ['<c r="A3" t="inlineStr"><is><t xml:space="preserve"> a\nb</t></is></c>', ' a b', true],
  ['<c r="A3" t="b"><v>0</v></c><c r="B3" t="e"><v>#REF!</v></c>', 'false,#REF!', true],
  ['<c r="AB3"><v>1</v></c>', `${','.repeat(27)}1`, true],
  ['<c r="A3"><f>1+1</f></c>', '#FORMULA!', false],
  ['<c r="A3" t="inlineStr"><is><t>&#233;_x0041_</t></is></c>', 'éA', false],
  ['<c r="A3" t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r></is></c>', 'ab', false],
  ['<c><v>1</v></c><c><v>2</v></c>', '1,2', false],
])('%s is read as %j', (cell, expected, isUsual) => {
  const bytes = workbookWith(cell);
  const [text] = textsOf(bytes);
  expect(text.split('\n').slice(1)).toEqual(['', expected]);
  expect(readRows.mock.results[0].value !== null).toBe(isUsual);
  expect(textsBySheetJs(bytes)).toEqual([text]);
});
