import { autocompletion, type CompletionContext } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { defaultHighlightStyle, indentService, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Fault } from '@var/model';
import schema from '@var/model/study.schema.json';
import { useEffect, useRef } from 'preact/hooks';
import { type Schema, suggestions } from './completion.js';

const THEME = EditorView.theme({
  '&': { maxHeight: '28rem', border: '1px solid #8f99a6', borderRadius: '6px', fontSize: '0.85rem' },
  '&.cm-focused': { outline: '3px solid #56b4e9' },
  '.cm-scroller': { overflow: 'auto', borderRadius: '6px' },
});

/** The language's own rule leaves the line after a bare key at that key's depth. */
const indentAfterKey = indentService.of((context, position) => {
  const key = /^([\s-]*)[^#]*:\s*$/.exec(context.lineAt(position, -1).text);
  return key ? key[1].length + context.unit : undefined;
});

function complete(context: CompletionContext) {
  const word = context.matchBefore(/[\w-]*/);
  const from = word?.from ?? context.pos;
  if (!context.explicit && !/^[a-z]/i.test(word?.text ?? '')) return null;
  const text = context.state.doc.toString();
  const to = context.pos + (/^[\w-]*/.exec(text.slice(context.pos))?.[0].length ?? 0);
  return { from, to, options: suggestions(schema as Schema, text, from, to) };
}

interface Props {
  /** What it starts with. A new study needs a new editor. */
  text: string;
  /** Those of this file. */
  faults: Fault[];
  warnings: Fault[];
  onChange(text: string): void;
}

export function StudyEditor({ text, faults, warnings, onChange }: Props) {
  const [host, view, changed] = [useRef<HTMLDivElement>(null), useRef<EditorView>(), useRef(onChange)];
  changed.current = onChange;
  useEffect(() => {
    // In a shadow root the editor needs no inline style sheet, which the page's security policy forbids.
    const root = (host.current as HTMLDivElement).attachShadow({ mode: 'open' });
    view.current = new EditorView({
      doc: text,
      parent: root,
      root,
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        yaml(),
        indentAfterKey,
        syntaxHighlighting(defaultHighlightStyle),
        autocompletion({ override: [complete], icons: false }),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'The study' }),
        EditorView.updateListener.of(
          (update) => update.docChanged && changed.current(update.state.doc.toString()),
        ),
        THEME,
      ],
    });
    return () => view.current?.destroy();
  }, []);

  useEffect(() => {
    if (!view.current) return;
    const { state } = view.current;
    const marks = (list: Fault[], severity: 'error' | 'warning') =>
      list.flatMap(({ line, message }) => {
        if (!line || line > state.doc.lines) return [];
        const { from, to, text } = state.doc.line(line);
        return { from: from + text.length - text.trimStart().length, to, severity, message };
      });
    view.current.dispatch(setDiagnostics(state, [...marks(faults, 'error'), ...marks(warnings, 'warning')]));
  }, [JSON.stringify([faults, warnings])]);

  return <div ref={host} class="editor" />;
}
