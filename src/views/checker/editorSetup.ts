import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--current)', fontWeight: '600' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--result)' },
  { tag: [tags.string, tags.regexp], color: 'var(--new)' },
  {
    tag: [tags.typeName, tags.function(tags.definition(tags.variableName))],
    color: 'var(--given)',
  },
]);

const THEME = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--code-size)' },
  '&:focus-within, &.cm-focused': { outline: '2px solid var(--focus)', outlineOffset: '-2px' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
  '.cm-content': { padding: '10px 0', caretColor: 'var(--ink)' },
  '.cm-gutters': { border: 'none', background: 'none', color: 'var(--muted)', paddingLeft: '6px' },
  '.at-fault': { background: 'var(--clash-tint)', boxShadow: 'inset 3px 0 var(--clash)' },
});

/** Marks the line that an error names; null clears it. */
export const markLine = StateEffect.define<number | null>();

const faultyLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const line = effects.find((effect) => effect.is(markLine))?.value;
    if (line === undefined) return marks.map(changes);
    if (line === null || line > newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: 'at-fault' }).range(newDoc.line(line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Tab is left to the browser, so that the keyboard is never trapped in the editor. */
export function editorSetup(onChange: (code: string) => void, onCheck: () => void): Extension {
  const check = { key: 'Mod-Enter', run: () => (onCheck(), true) };
  return [
    lineNumbers(),
    history(),
    indentOnInput(),
    bracketMatching(),
    javascript({ typescript: true }),
    syntaxHighlighting(COLOURS),
    keymap.of([check, ...defaultKeymap, ...historyKeymap]),
    THEME,
    faultyLine,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Your code', tabindex: '0' }),
    EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && onChange(state.doc.toString()),
    ),
  ];
}
