// These escape text for a spreadsheet cell, and unescape it again.

const FORMULA_START = /^'*[=+\-@#\t\r]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** A leading apostrophe stops a spreadsheet running text as a formula, or a reader skipping it. */
export function escapeFormula(text: string): string {
  return FORMULA_START.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

export function unescapeFormula(cell: string): string {
  return cell[0] === "'" && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}

export const inQuotes = (text: string): string =>
  `"${text.includes('"') ? text.replaceAll('"', '""') : text}"`;

/** Quotes any cell with a delimiter in it, as a spreadsheet may split on others than ours. */
export function quoteCell(text: string): string {
  return /[",;|\t\r\n]/.test(text) ? inQuotes(text) : text;
}

/** The header of a grouped download. A table with this header is grouped when it is read back. */
export const GROUPED_HEADER = ['group', 'start', 'end'];
