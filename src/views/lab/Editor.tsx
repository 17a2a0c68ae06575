import { EditorState } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { t } from '../../i18n/translate.ts';
import { EDITOR_SETUP, markLine } from './editor-setup.ts';

interface EditorProps {
  text: string;
  isLocked: boolean;
  faultyLine?: number;
  onChange: (text: string) => void;
  onRun: () => void;
}

export function Editor({ text, isLocked, faultyLine, onChange, onRun }: EditorProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const change = useEffectEvent(onChange);
  const run = useEffectEvent(onRun);

  useEffect(() => {
    const view = new EditorView({ parent: box.current ?? undefined });
    editor.current = view;
    return () => view.destroy();
  }, []);

  // Text from elsewhere starts a new history, so that Undo cannot put one example into another's draft.
  useEffect(() => {
    const view = editor.current;
    const isSetUp = view?.state.facet(keymap).length;
    if (!view || (isSetUp && view.state.doc.toString() === text && view.state.readOnly === isLocked)) return;
    const runByKey = (): boolean => {
      run();
      return true;
    };
    const extensions = [
      keymap.of([{ key: 'Mod-Enter', run: runByKey }]),
      EDITOR_SETUP,
      EditorState.readOnly.of(isLocked),
      EditorView.contentAttributes.of({ 'aria-label': t('Code'), tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && change(state.doc.toString())),
    ];
    view.setState(EditorState.create({ doc: text, extensions }));
  }, [text, isLocked]);

  useEffect(() => {
    const view = editor.current;
    if (!view) return;
    view.dispatch({ effects: markLine.of(faultyLine) });
    if (faultyLine && faultyLine <= view.state.doc.lines)
      view.dispatch({
        effects: EditorView.scrollIntoView(view.state.doc.line(faultyLine).from, { yMargin: 40 }),
      });
  }, [faultyLine]);

  return <div ref={box} className="lab-editor" translate="no" />;
}
