import { reportEdit } from "./controls";
import { required } from "./enhance";

/** Opens the form for a comment when a line is chosen, and fills in a saved comment. */
export function setUpLineComments(element: HTMLElement): void {
  const line = required<HTMLInputElement>(element, "[name=line]");
  const text = required<HTMLTextAreaElement>(element, "[name=text]");
  const path = element.querySelector<HTMLSelectElement>("[name=path]");
  const saved = element.querySelector<HTMLSelectElement>("[name=saved]");

  document.addEventListener("line-chosen", (event) => {
    const { detail } = event as CustomEvent<{ file?: string; line?: string }>;
    (element as HTMLDetailsElement).open = true;
    if (path && detail.file) path.value = detail.file;
    line.value = detail.line ?? line.value;
    (detail.line ? text : line).focus();
  });
  saved?.addEventListener("change", () => {
    text.value = saved.value;
    reportEdit(text);
  });
}
