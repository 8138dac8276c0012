import { Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import type { Language } from '../../engine/listing';
import { editorSetup, markLine, setLanguage, type LineMark } from './editorSetup';

interface EditorProps {
  code: string;
  language: Language;
  markedLine?: number;
  mark: LineMark['className'];
  /** Whether it takes the focus when it first appears. */
  autoFocus: boolean;
  onChange(code: string, isPasted: boolean): void;
  onCheck(): void;
}

export function Editor(props: EditorProps): ReactNode {
  const { code, language, markedLine, mark, autoFocus, onChange, onCheck } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent(
    (typed: string, isPasted: boolean) => typed !== code && onChange(typed, isPasted),
  );
  const check = useEffectEvent(onCheck);
  const initial = useEffectEvent(() => ({ code, autoFocus }));

  useEffect(() => {
    const extensions = editorSetup(
      (typed, isPasted) => changed(typed, isPasted),
      () => check(),
    );
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: initial().code,
      extensions,
    });
    view.current = editor;
    if (initial().autoFocus) editor.focus();
    return () => editor.destroy();
  }, []);

  const shownLanguage = useRef(language);
  useEffect(() => {
    const doc = view.current?.state.doc;
    // Undo must not carry one language's code into the other's place.
    const annotations = Transaction.addToHistory.of(shownLanguage.current === language);
    shownLanguage.current = language;
    if (doc && doc.toString() !== code)
      view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: code }, annotations });
  }, [code, language]);

  useEffect(() => view.current?.dispatch({ effects: setLanguage(language) }), [language]);

  useEffect(
    () =>
      void (
        view.current &&
        markLine(view.current, markedLine ? { line: markedLine, className: mark } : null)
      ),
    [markedLine, mark],
  );

  return <div ref={parent} className="editor" />;
}
