import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';

interface Handlers {
  /** Called on Ctrl+Enter, or Cmd+Enter. */
  run: () => void;
  change: (text: string) => void;
}

/** Opens an editor in `parent`. */
export function openEditor(
  parent: HTMLElement,
  doc: string,
  { run, change }: Handlers,
): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: () => (run(), true) }]),
      minimalSetup,
      lineNumbers(),
      EditorView.lineWrapping,
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) change(state.doc.toString());
      }),
      javascript({ typescript: true }),
      // Classes, so that the style sheet can colour them for both themes.
      syntaxHighlighting(classHighlighter),
      EditorView.contentAttributes.of({ 'aria-label': 'Example code' }),
    ],
  });
}
