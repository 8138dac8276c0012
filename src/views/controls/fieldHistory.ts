/** A text, and where the caret was in it. */
export interface Moment {
  whole: string;
  caret: number;
}

/** Few, since each may be millions of characters. */
const MAX_MOMENTS = 20;

/** Undo for a field. The browser's own knows only the part on show, and not what the page put in. */
export class FieldHistory {
  #past: Moment[] = [];
  #future: Moment[] = [];
  #present = '';
  #run: string | undefined;

  /** Whether it led up to this text, which may have come from elsewhere since. */
  covers(text: string): boolean {
    return this.#past.length + this.#future.length > 0 && this.#present === text;
  }

  /** Changes in a row with the same `run` are undone together. */
  record(before: Moment, after: string, run?: string): void {
    const past = this.covers(before.whole) ? this.#past : [];
    const continues = run !== undefined && run === this.#run && past.length > 0;
    this.#past = continues ? past : [...past, before].slice(-MAX_MOMENTS);
    [this.#future, this.#present, this.#run] = [[], after, run];
  }

  travel(direction: 'undo' | 'redo', now: Moment): Moment | undefined {
    if (!this.covers(now.whole)) return undefined;
    const [from, to] =
      direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    const moment = from.pop();
    if (!moment) return undefined;
    to.push(now);
    [this.#present, this.#run] = [moment.whole, undefined];
    return moment;
  }
}
