// Shows a program's files one at a time. The first is the form's main editor; each other one is a fieldset.
import { required } from "./enhance";

export function showFileTabs(root: HTMLElement, firstName: () => string): void {
  const bar = required(root, ".file-tabs");
  const first = required(root, "[data-first-file]");
  let shown: HTMLElement = first;
  let known = listFiles();

  function listFiles(): HTMLElement[] {
    return [first, ...root.querySelectorAll<HTMLElement>(":scope > fieldset")];
  }

  function nameOf(file: HTMLElement): string {
    const typed = file.querySelector<HTMLInputElement>("[name$=-path]")?.value.trim();
    return file === first ? firstName() : typed || "New file";
  }

  function update(): void {
    const files = listFiles();
    // A file that somebody has just added has no name yet, and is the one to work on.
    shown = files.find((file) => !known.includes(file) && nameOf(file) === "New file") ?? shown;
    if (!files.includes(shown)) shown = first;
    known = files;
    bar.hidden = files.length === 1;
    while (bar.children.length > files.length) bar.lastElementChild?.remove();
    files.forEach((file, index) => {
      // Buttons are reused, so that the one with the focus keeps it.
      const tab = (bar.children[index] ??
        bar.appendChild(document.createElement("button"))) as HTMLButtonElement;
      Object.assign(tab, { type: "button", textContent: nameOf(file) });
      tab.setAttribute("aria-pressed", `${file === shown}`);
      tab.onclick = () => {
        shown = file;
        update();
      };
      file.hidden = file !== shown;
    });
  }

  // Also in the capturing phase, for the events with which a draft is put back.
  root.addEventListener("input", update, { capture: true });
  new MutationObserver(update).observe(root, { childList: true });
  update();
}
