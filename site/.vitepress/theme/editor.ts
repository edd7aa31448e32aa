import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';

/** Opens an editor in `parent`. Ctrl+Enter, or Cmd+Enter, calls `run`. */
export function openEditor(parent: HTMLElement, doc: string, run: () => void): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: () => (run(), true) }]),
      minimalSetup,
      lineNumbers(),
      javascript({ typescript: true }),
      // Classes, so that the style sheet can colour them for both themes.
      syntaxHighlighting(classHighlighter),
      EditorView.contentAttributes.of({ 'aria-label': 'Example code' }),
    ],
  });
}
