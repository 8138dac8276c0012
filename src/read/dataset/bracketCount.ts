import { note, type Note } from '../note';

/** Tells whether a list's brackets mean anything. They do only if every interval is written [a,b). */
export class BracketCount {
  #halfOpen = 0;
  #unbounded = 0;
  #mixed = '';

  add(brackets: string, start: number): void {
    if (brackets === '[)') this.#halfOpen++;
    // An infinite start takes a round bracket, whatever the convention.
    else if (brackets === '()' && start === -Infinity) this.#unbounded++;
    if (brackets === '[)' || brackets === '(]') this.#mixed = brackets;
  }

  areAllHalfOpen(count: number): boolean {
    return this.#halfOpen > 0 && this.#halfOpen + this.#unbounded === count;
  }

  get notes(): Note[] {
    return this.#mixed ? [note('mixedBrackets', this.#mixed)] : [];
  }
}
