import { counted } from '../engine/sentence';
import { InputException } from './errors';

export const MAX_INTERVALS = 5_000_000;
export const MAX_FILE_MB = 256;
export const MAX_FILE_BYTES = MAX_FILE_MB * 2 ** 20;

/** Pasted text that is longer than this is shown as a summary instead of in its field. */
export const MAX_FIELD_LENGTH = 50_000;

/** A list with about this many intervals is short enough to write out in a field or a link. */
export const FIELD_SIZED = 500;

/** A pasted list with an error goes back into the field for editing, if it is no longer than this. */
export const MAX_EDITABLE_LENGTH = 2_000_000;

/** Longer addresses are cut or refused by some browsers and most chat programs. */
export const MAX_LINK_LENGTH = 32_000;

export function tooManyIntervals(): InputException {
  return new InputException(
    `There are more than ${counted(MAX_INTERVALS, 'interval')}, which is the limit.`,
  );
}

export function tooManyBytes(unzipped: boolean): InputException {
  return new InputException(
    `It ${unzipped ? 'unzips to' : 'is'} more than ${MAX_FILE_MB} MB, which is the limit.`,
  );
}
