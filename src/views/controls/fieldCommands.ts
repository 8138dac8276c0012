import type { KeyboardEvent } from 'react';

// What the user means for the whole of a text, where the browser would act on the part on show.

type Command = 'undo' | 'redo' | 'top' | 'end';
type Keys = Partial<Record<string, Command>>;

const WITH_CONTROL: Keys = { y: 'redo', Home: 'top', End: 'end' };
const WITH_COMMAND: Keys = { ArrowUp: 'top', ArrowDown: 'end' };
const FROM_ALL_SELECTED: Keys = { ...WITH_COMMAND, ArrowLeft: 'top', ArrowRight: 'end' };

/** To select all of a part is to select all of the text. */
export function selectsAll(field: HTMLTextAreaElement): boolean {
  const { selectionStart, selectionEnd, textLength } = field;
  return selectionStart === 0 && selectionEnd === textLength && textLength > 0;
}

export function commandOf(event: KeyboardEvent<HTMLTextAreaElement>): Command | undefined {
  const { key, ctrlKey, metaKey, shiftKey, altKey, currentTarget } = event;
  if (altKey) return undefined;
  if ((ctrlKey || metaKey) && key.toLowerCase() === 'z') return shiftKey ? 'redo' : 'undo';
  if (shiftKey) return undefined;
  if (ctrlKey || metaKey) return (ctrlKey ? WITH_CONTROL : WITH_COMMAND)[key];
  return selectsAll(currentTarget) ? FROM_ALL_SELECTED[key] : undefined;
}
