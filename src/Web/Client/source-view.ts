// A submitted source with its marked lines. An element with data-mark names a line, and data-file its file.
// The text within it that has data-mark-text is repeated below that line.
import { Compartment } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { createViewer } from "./editor";

const marks = new Compartment();
const views = new Map<HTMLElement, EditorView>();

class Remark extends WidgetType {
  readonly #mark: HTMLElement;

  constructor(mark: HTMLElement) {
    super();
    this.#mark = mark;
  }

  toDOM(): HTMLElement {
    const box = document.createElement("div");
    box.className = `line-remark ${toneOf(this.#mark)}`;
    box.dir = "auto";
    // The page has the same text in a list, which is what a screen reader reads.
    box.ariaHidden = "true";
    box.textContent = this.#mark.querySelector("[data-mark-text]")?.textContent.trim() ?? "";
    return box;
  }
}

const toneOf = (mark: HTMLElement) => mark.dataset.tone ?? "fault";

export function showSource(figure: HTMLElement): void {
  const view = createViewer(figure, marks.of([]));
  views.set(figure, view);
  view.dom.addEventListener("click", ({ target }) => {
    const number = target instanceof Element ? target.closest(".cm-gutterElement") : null;
    const detail = { file: figure.dataset.file ?? "", line: number?.textContent };
    if (number) document.dispatchEvent(new CustomEvent("line-chosen", { detail }));
  });
  showMarks();
}

export function showMarks(): void {
  const all = [...document.querySelectorAll<HTMLElement>("[data-mark]")];
  for (const [figure, view] of views) {
    const { doc } = view.state;
    const decorations = all
      .filter((mark) => (mark.dataset.file ?? "") === (figure.dataset.file ?? ""))
      .filter((mark) => Number(mark.dataset.mark) >= 1 && Number(mark.dataset.mark) <= doc.lines)
      .flatMap((mark) => {
        const { from, to } = doc.line(Number(mark.dataset.mark));
        return [
          Decoration.line({ class: `marked-line ${toneOf(mark)}` }).range(from),
          Decoration.widget({ widget: new Remark(mark), block: true, side: 1 }).range(to),
        ];
      });
    const shown = EditorView.decorations.of(Decoration.set(decorations, true));
    view.dispatch({ effects: marks.reconfigure(shown) });
  }
}
