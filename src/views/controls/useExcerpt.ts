import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ClipboardEvent,
  type DOMAttributes,
  type RefObject,
  type SyntheticEvent,
} from 'react';
import { flushSync } from 'react-dom';
import { excerptOf, isCut, isTooLong, nearsCut, rewritten, type Excerpt } from './excerpt';

type Field = HTMLTextAreaElement;

/** A browser pastes line by line, which is far slower than being given the text. */
const MAX_PASTED_LINES = 200;

/** To select all of a part is to select all of the text. */
const selectsAll = ({ selectionStart, selectionEnd, textLength }: Field): boolean =>
  selectionStart === 0 && selectionEnd === textLength && textLength > 0;

interface Editing {
  field: RefObject<Field | null>;
  excerpt: Excerpt;
  /** Shows the text at `offset`, with `length` code units selected from there. */
  show(offset: number, length?: number): void;
  handlers: DOMAttributes<Field>;
}

/** Keeps a field and a text in step, so that editing a part of a long text edits the whole. */
export function useExcerpt(value: string, onChange: (value: string) => void): Editing {
  const field = useRef<Field>(null);
  const [kept, setKept] = useState<Excerpt>();
  const excerpt = useMemo(
    () => (kept?.whole === value ? kept : excerptOf(value, 0)),
    [kept, value],
  );
  const part = value.slice(excerpt.from, excerpt.to);
  // React would also copy the value into the element's content on each key, doubling the cost.
  useLayoutEffect(() => {
    if (field.current && field.current.value !== part) field.current.value = part;
  });

  // React's own `onBeforeInput` misses deletions.
  const replacesAll = useRef(false);
  useEffect(() => {
    const element = field.current as Field;
    const note = (): void => void (replacesAll.current = selectsAll(element));
    element.addEventListener('beforeinput', note);
    return () => element.removeEventListener('beforeinput', note);
  }, []);

  const showIn = (whole: string, offset: number, length = 0): void => {
    const next = excerptOf(whole, offset);
    flushSync(() => {
      setKept(next);
      if (whole !== value) onChange(whole);
    });
    const element = field.current;
    if (!element) return;
    const caret = offset - next.from;
    element.setSelectionRange(caret, caret + length);
    element.scrollTop =
      (element.scrollHeight * caret) / element.textLength - element.clientHeight / 2;
  };

  /** Takes over a paste or drop that the browser would be slow over. */
  const insert = (event: SyntheticEvent<Field>, data: DataTransfer): void => {
    const element = event.currentTarget;
    const text = data.getData('text');
    const [from, to] = selectsAll(element)
      ? [0, value.length]
      : [excerpt.from + element.selectionStart, excerpt.from + element.selectionEnd];
    const unselected = part.slice(0, element.selectionStart) + part.slice(element.selectionEnd);
    const hasManyLines = text.split('\n', MAX_PASTED_LINES).length === MAX_PASTED_LINES;
    if (!text || !(hasManyLines || isTooLong(unselected + text))) return;
    event.preventDefault();
    // As the field itself would.
    const plain = text.replace(/\r\n?/g, '\n');
    showIn(value.slice(0, from) + plain + value.slice(to), from + plain.length);
  };

  const copyAll = (event: ClipboardEvent<Field>): boolean => {
    if (!isCut(excerpt) || !selectsAll(event.currentTarget)) return false;
    event.preventDefault();
    event.clipboardData.setData('text/plain', value);
    return true;
  };

  const handlers: Editing['handlers'] = {
    onInput({ currentTarget: { value: typed, selectionEnd }, nativeEvent }) {
      // Dictated or composed text can arrive as several events, and Undo must not count each.
      if (typed === part && !(isCut(excerpt) && replacesAll.current)) return;
      const next = rewritten(replacesAll.current ? { whole: '', from: 0, to: 0 } : excerpt, typed);
      replacesAll.current = false;
      if (nearsCut(next, selectionEnd) && !nativeEvent.isComposing) {
        return showIn(next.whole, next.from + selectionEnd);
      }
      setKept(next);
      onChange(next.whole);
    },
    onKeyDown({ key, ctrlKey, metaKey, shiftKey, nativeEvent, currentTarget }) {
      if (!isCut(excerpt) || shiftKey || nativeEvent.isComposing) return;
      const { selectionStart: caret, selectionEnd } = currentTarget;
      if (ctrlKey ? key === 'Home' : metaKey && key === 'ArrowUp') showIn(value, 0);
      else if (ctrlKey ? key === 'End' : metaKey && key === 'ArrowDown')
        showIn(value, value.length);
      else if (caret === selectionEnd && nearsCut(excerpt, caret))
        showIn(value, excerpt.from + caret);
    },
    onPaste: (event) => insert(event, event.clipboardData),
    onDrop: (event) => insert(event, event.dataTransfer),
    onCopy: copyAll,
    onCut: (event) => copyAll(event) && onChange(''),
  };
  return { field, excerpt, show: (offset, length) => showIn(value, offset, length), handlers };
}
