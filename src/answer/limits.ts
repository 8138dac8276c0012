import { counted } from '../engine/sentence';
import { InputException } from '../read/errors';
import { MAX_FILE_BYTES, MAX_FILE_MB, MAX_INTERVALS } from '../read/limits';

// An answer is measured before it is built, so that one which is too large takes no time or memory.

export function checkRowCount(count: number): void {
  if (count > MAX_INTERVALS)
    throw new InputException(
      `The answer would have more than ${counted(MAX_INTERVALS, 'row')}, which is the limit. Ask for fewer: with groups, a minimum length, longer periods or totals.`,
    );
}

export function checkLabelBytes(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new InputException(
      `The answer would have more than ${MAX_FILE_MB} MB of labels, which is the limit. Leave the details out.`,
    );
}
