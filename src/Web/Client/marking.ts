import { reportEdit } from "./controls";
import { required } from "./enhance";

/** Marking by keyboard. The page lists the keys. */
export function setUpMarking(form: HTMLElement): void {
  const criteria = [...form.querySelectorAll<HTMLInputElement>("input[name^=points]")];
  const save = required(form, "button[data-save]");

  function act(key: string): boolean {
    const criterion = criteria[Number(key) - 1];
    if (criterion)
      criterion.value = Number(criterion.value) === Number(criterion.max) ? "0" : criterion.max;
    else if (key === "a") for (const each of criteria) each.value = each.max;
    else if (key === "c") required(form, "textarea").focus();
    else if (key === "j" || key === "k")
      document.querySelector<HTMLElement>(`[data-key=${key}]`)?.click();
    else if (key === "Enter" && document.activeElement === document.body) save.click();
    else return false;
    if (criterion || key === "a") reportEdit(form);
    return true;
  }

  document.addEventListener("keydown", (event) => {
    const field = (event.target as Element).closest<HTMLElement>("input, textarea, select");
    const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
    if (event.key === "Enter" && hasModifier) save.click();
    else if (event.key === "Escape") field?.blur();
    else if (!field && !hasModifier && act(event.key)) event.preventDefault();
  });
  form.dataset.ready = "";
}
