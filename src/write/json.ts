import { holdsNumbers, type Answer, type AnswerCell } from '../answer/table';
import type { Writer } from './writer';

/** JSON has no infinity, so that is a string. */
export function jsonOf(cell: AnswerCell, isNumber: boolean): string {
  if (typeof cell === 'string')
    return isNumber && !cell.endsWith('inf') ? cell : JSON.stringify(cell);
  return Array.isArray(cell) ? JSON.stringify(cell.join('; ')) : cell.text || 'null';
}

export const nameOfColumn = ({ columns }: Answer, place: number): string =>
  columns[place]?.name ?? `column ${place + 1}`;

/** A row is an object, or a pair if it is only the usual two ends. */
export const json: Writer = {
  extensionOf: () => 'json',
  type: 'application/json',
  layoutOf(answer) {
    const { columns, kind, header, intervals } = answer;
    const areNumbers = columns.map((column) => holdsNumbers(column, kind));
    const arePairs = intervals !== null && header === 'usual' && columns.length === 2;
    // Dates and times hold nothing that needs an escape.
    const areTimes = columns.map(
      ({ type }, place) => /^(start|end)$/.test(type) && !areNumbers[place],
    );
    const keys: string[] = [];
    const keyAt = (place: number): string =>
      arePairs ? '' : (keys[place] ??= `${JSON.stringify(nameOfColumn(answer, place))}:`);
    function rowAt(row: number): string {
      const cells = answer.rowAt(row);
      let text = '';
      for (let place = 0; place < cells.length; place++) {
        const cell = cells[place];
        const value = areTimes[place] ? `"${cell}"` : jsonOf(cell, areNumbers[place]);
        text += (place > 0 ? ',' : '') + keyAt(place) + value;
      }
      return arePairs ? `[${text}]` : `{${text}}`;
    }
    return { open: '[', rowAt, between: arePairs ? ',' : ',\n', close: ']' };
  },
};
