import { TroubleError } from './trouble';

export const MAX_INTERVALS = 5_000_000;
export const MAX_FILE_BYTES = 256 * 1024 * 1024;

/** Longer text is read in a worker and shown as a summary. */
export const MAX_FIELD_LENGTH = 50_000;

/** Longer addresses are cut or refused by some browsers and most chat programs. */
export const MAX_LINK_LENGTH = 32_000;

export function tooManyIntervals(): TroubleError {
  return new TroubleError('There are more than 5,000,000 intervals, which is the limit.');
}

export function tooManyBytes(unzipped: boolean): TroubleError {
  return new TroubleError(
    `It ${unzipped ? 'unzips to' : 'is'} more than 256 MB, which is the limit.`,
  );
}
