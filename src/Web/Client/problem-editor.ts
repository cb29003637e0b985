// The form that edits a problem: it opens files of the package, and lists new subtasks as places for tests.
import { reportEdit } from "./controls";
import { addGroup, writeControl } from "./drafts/fields";
import { enhance, required } from "./enhance";
import { get, showRefusal } from "./requests";

export function setUpProblemEditor(form: HTMLElement): void {
  form.addEventListener("click", async ({ target }) => {
    const paths = (target as Element).closest<HTMLElement>("[data-open-files]")?.dataset.openFiles;
    const fieldsets = [];
    for (const path of paths?.split("\n") ?? []) fieldsets.push(await openFile(form, path));
    fieldsets[0]?.scrollIntoView({ block: "center" });
  });
  // The cause of a refusal may be in any section.
  if (form.hasAttribute("data-refused"))
    for (const section of form.querySelectorAll<HTMLDetailsElement>("details.panel"))
      section.open = true;
}

async function openFile(form: HTMLElement, path: string): Promise<Element | null> {
  const findOpen = () =>
    [...form.querySelectorAll<HTMLInputElement>("[name$=-path]")].find(
      (input) => input.value === path,
    );
  const url = `${form.dataset.problemEditor}?${new URLSearchParams({ path })}`;
  const file = await get<{ text: string }>(url);
  if (typeof file === "string") {
    showRefusal(form, file);
    return null;
  }
  if (!findOpen()) {
    const key = `n${Math.random().toString(36).slice(2)}`;
    addGroup(required(form, "#new-text"), key);
    writeControl(required(form, `[name=${key}-path]`), path);
    writeControl(required(form, `[name=${key}-text]`), file.text);
    enhance();
    reportEdit(form);
  }
  return findOpen()?.closest("fieldset") ?? null;
}

/** Lets every test move to a subtask that was added since the page was loaded. */
export function offerAsDestination(element: HTMLElement): void {
  const { value: key, form } = element as HTMLInputElement;
  const place = [...(form?.querySelectorAll("[name=subtask]") ?? [])].indexOf(element) + 1;
  for (const list of form?.querySelectorAll<HTMLSelectElement>("[data-moves-from]") ?? []) {
    if (list.dataset.movesFrom !== key && ![...list.options].some(({ value }) => value === key))
      list.add(new Option(`Move to subtask ${place}`, key), list.length - 1);
  }
}
