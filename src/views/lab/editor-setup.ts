import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)' },
  { tag: [tags.number, tags.bool, tags.string], color: 'var(--heat-ink)' },
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.function(tags.definition(tags.variableName)), fontWeight: '700' },
]);

/** Marks the line with this number, or none. */
export const markLine = StateEffect.define<number | undefined>();

const faultyLine = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((one) => one.is(markLine));
    if (!effect) return docChanged ? Decoration.none : marks;
    const line = effect.value;
    return line && line <= newDoc.lines
      ? Decoration.set(Decoration.line({ class: 'faulty' }).range(newDoc.line(line).from))
      : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Tab is left to the browser, so that the keyboard is never trapped. */
export const EDITOR_SETUP: Extension = [
  lineNumbers(),
  history(),
  indentOnInput(),
  bracketMatching(),
  // Invisible characters could make a link's code read otherwise than it runs.
  highlightSpecialChars(),
  javascriptLanguage,
  syntaxHighlighting(COLOURS),
  faultyLine,
  EditorView.lineWrapping,
  keymap.of([...defaultKeymap, ...historyKeymap]),
  // A dropped file is the page's to audit, and must not be typed into the code.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
];
