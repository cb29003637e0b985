import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { cpp } from "@codemirror/lang-cpp";
import { java } from "@codemirror/lang-java";
import { python } from "@codemirror/lang-python";
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { csharp, kotlin } from "@codemirror/legacy-modes/mode/clike";
import { go } from "@codemirror/legacy-modes/mode/go";
import { haskell } from "@codemirror/legacy-modes/mode/haskell";
import { javascript } from "@codemirror/legacy-modes/mode/javascript";
import { fSharp } from "@codemirror/legacy-modes/mode/mllike";
import { rust } from "@codemirror/legacy-modes/mode/rust";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { required } from "./enhance";

const syntaxes: Record<string, () => Extension> = {
  csharp: () => StreamLanguage.define(csharp),
  c: cpp,
  cpp,
  java,
  python3: python,
  pypy3: python,
  rust: () => StreamLanguage.define(rust),
  go: () => StreamLanguage.define(go),
  javascript: () => StreamLanguage.define(javascript),
  haskell: () => StreamLanguage.define(haskell),
  fsharp: () => StreamLanguage.define(fSharp),
  kotlin: () => StreamLanguage.define(kotlin),
};

function basics(label: string): Extension {
  return [
    EditorView.cspNonce.of(required<HTMLMetaElement>(document, "meta[name=style-nonce]").content),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    lineNumbers(),
    syntaxHighlighting(classHighlighter),
  ];
}

/** An editor in place of a text area, which stays in the form. Each follows the other's text. */
export class Editor {
  readonly #view: EditorView;
  readonly #syntax = new Compartment();
  readonly #history = new Compartment();

  constructor(area: HTMLTextAreaElement, language: string, onRun?: () => void) {
    area.dataset.label ??= area.labels[0]?.textContent ?? "Code";
    const run = () => {
      onRun?.();
      return onRun !== undefined;
    };
    this.#view = new EditorView({
      doc: area.value,
      extensions: [
        basics(area.dataset.label),
        this.#syntax.of(syntaxes[language]?.() ?? []),
        [
          this.#history.of(history()),
          closeBrackets(),
          bracketMatching(),
          indentOnInput(),
          highlightActiveLine(),
          indentUnit.of("    "),
        ],
        keymap.of([
          { key: "Mod-Enter", run },
          ...closeBracketsKeymap,
          ...defaultKeymap,
          ...historyKeymap,
          ...searchKeymap,
          indentWithTab,
        ]),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (!docChanged || area.value === state.doc.toString()) return;
          area.value = state.doc.toString();
          area.dispatchEvent(new Event("input", { bubbles: true }));
        }),
      ],
    });
    area.addEventListener("input", () => {
      const { doc } = this.#view.state;
      if (area.value !== doc.toString())
        this.#view.dispatch({ changes: { from: 0, to: doc.length, insert: area.value } });
    });
    area.after(this.#view.dom);
    area.hidden = true;
    // Its label now belongs to the editor.
    area.labels[0]?.addEventListener("click", () => this.#view.focus());
    area.removeAttribute("id");
  }

  /** Also forgets the history, so that undo cannot bring another language's text into this draft. */
  reset(language: string): void {
    const syntax = this.#syntax.reconfigure(syntaxes[language]?.() ?? []);
    this.#view.dispatch({ effects: [syntax, this.#history.reconfigure([])] });
    this.#view.dispatch({ effects: this.#history.reconfigure(history()) });
  }
}

export function editCodeField(area: HTMLElement): void {
  const { form, name } = area as HTMLTextAreaElement;
  const list = form?.querySelector<HTMLSelectElement>(`[data-language-of="${CSS.escape(name)}"]`);
  const editor = new Editor(area as HTMLTextAreaElement, list?.value ?? area.dataset.code ?? "");
  list?.addEventListener("input", () => editor.reset(list.value));
}

/** A read-only view of a source, in place of its plain text. */
export function createViewer(figure: HTMLElement, extensions: Extension): EditorView {
  const plain = required(figure, "pre");
  const syntax = syntaxes[figure.dataset.source ?? ""]?.() ?? [];
  const view = new EditorView({
    doc: plain.textContent,
    extensions: [basics("Source"), syntax, EditorState.readOnly.of(true), extensions],
  });
  plain.replaceWith(view.dom);
  return view;
}
