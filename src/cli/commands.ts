import { mergeOperation } from '../engine/intervals/merge/operation';
import type { Operation } from '../engine/intervals/operation';
import { OPERATIONS } from '../engine/intervals/operations';

export interface IntervalCommand {
  name: string;
  operation: Operation;
  operands: string;
  summary: string;
  example: string;
}

/** Each operation is a command. `insert` is the classic problem's name for a merge. */
export const INTERVAL_COMMANDS: IntervalCommand[] = [
  {
    name: 'insert',
    operation: mergeOperation,
    operands: '-S LIST -N INTERVAL',
    summary: 'Adds a new interval to a list, and merges all that meet',
    example: '-S "(1,4),(8,10)" -N "(2,6)"',
  },
  ...OPERATIONS.map((operation) => {
    const { id, second, help } = operation;
    return {
      name: id,
      operation,
      operands: second && !second.isAdded ? 'FILE [FILE]' : '[FILE]',
      ...help,
    };
  }),
];
