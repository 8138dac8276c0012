import type { Answer } from '../answer/table';
import type { Task } from '../engine/task';

/** The text of one answer in one format. The last line has no line end, unless the format demands it. */
export interface Layout {
  open: string;
  rowAt(row: number): string;
  /** What goes between two rows. */
  between: string;
  close: string;
}

export interface Writer {
  /** The file's extension and media type. */
  extensionOf(answer: Answer): string;
  type: string;
  layoutOf(answer: Answer): Layout;
  /** Throws if the answer holds something that the format cannot. */
  check?(answer: Answer): Task<void>;
}
