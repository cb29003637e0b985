// The notices that a form shows about its drafts.
import { differences, type Field, type Fields } from "./fields";
import type { Draft } from "./store";

export function element(
  tag: string,
  className: string,
  ...children: (Node | string)[]
): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function button(text: string, onClick: () => void): HTMLElement {
  const made = element("button", "btn btn-quiet btn-sm", text);
  made.setAttribute("type", "button");
  made.addEventListener("click", onClick);
  return made;
}

export function notice(text: string, ...buttons: HTMLElement[]): HTMLElement {
  return element(
    "div",
    "alert alert-warning actions",
    element("span", "me-auto", text),
    ...buttons,
  );
}

export function timeOf({ savedAt }: Draft): string {
  const style = { dateStyle: "medium", timeStyle: "short" } as const;
  return savedAt ? new Date(savedAt).toLocaleString("en-GB", style) : "earlier";
}

/** The fields in which a draft differs from the form, side by side. Null if the form has no fields. */
export function comparison(draft: Draft, form: Fields | null): HTMLElement {
  const row = (...cells: HTMLElement[]) => element("tr", "", ...cells);
  const titles = form ? ["That draft", "In the form now"] : ["That draft"];
  const head = row(element("td", ""), ...titles.map((title) => element("th", "", title)));
  const rows = differences(draft.fields, form ?? {}).flatMap((name) => {
    const [drafted, present] = [draft.fields[name], form?.[name]];
    if (!drafted?.label) return [];
    const cells = form
      ? [cell(drafted, present), cell(present, drafted)]
      : [cell(drafted, drafted)];
    return [row(element("th", "", drafted.label), ...cells)];
  });
  const parts = [element("thead", "", head), element("tbody", "", ...rows)];
  const grid = element("div", "grid", element("table", "table both", ...parts));
  // Focusable, so that it can be scrolled by keyboard.
  grid.tabIndex = 0;
  return grid;
}

/** Marks the lines that the other version lacks. */
function cell(field: Field | undefined, other: Field | undefined): HTMLElement {
  const linesOf = (each?: Field) => (each?.shown ?? each?.value ?? "").trimEnd().split("\n");
  const shared = new Set(linesOf(other));
  const lines = linesOf(field).map((line) =>
    shared.has(line) ? `${line}\n` : element("mark", "", `${line}\n`),
  );
  return element("td", "", element("pre", "", ...lines));
}
