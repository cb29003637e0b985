import { reportEdit } from "./controls";
import { required } from "./enhance";

/** A deduction counts in full at its lowest value. */
const fullOf = (criterion: HTMLInputElement) =>
  Number(criterion.min) < 0 ? criterion.min : criterion.max;

/** Marking by keyboard. The page lists the keys. */
export function setUpMarking(form: HTMLElement): void {
  const criteria = [...form.querySelectorAll<HTMLInputElement>("input[name^=points]")];
  const save = required(form, "button[data-save]");

  function act(key: string): boolean {
    const criterion = criteria[Number(key) - 1];
    if (criterion)
      criterion.value =
        Number(criterion.value) === Number(fullOf(criterion)) ? "0" : fullOf(criterion);
    else if (key === "a") for (const each of criteria) each.value = each.max;
    else if (key === "c") required(form, "textarea").focus();
    else if (key === "l") document.dispatchEvent(new CustomEvent("line-chosen", { detail: {} }));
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
    const ownForm = field?.closest("form") ?? form;
    if (event.key === "Enter" && hasModifier) required(ownForm, "button.btn-primary").click();
    else if (event.key === "Escape") field?.blur();
    else if (!field && !hasModifier && act(event.key)) event.preventDefault();
  });
  form.dataset.ready = "";
}
