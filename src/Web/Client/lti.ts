// A launch from a platform's frame goes on in a window of its own. A content selection has to
// return through the frame, because the platform's page waits for it there.

import { required } from "./enhance";

type Selection = { subject: "judge.selection"; url: string; token: string };

export function setUpFrame(frame: HTMLElement): void {
  const link = required<HTMLAnchorElement>(frame, "a");
  link.addEventListener("click", () => {
    // Platforms accept each launch only once.
    link.hidden = true;
    required(frame, "p").textContent = "To open Judge again, reload this page.";
  });
  addEventListener("message", (event: MessageEvent<Selection | null>) => {
    if (event.origin !== location.origin || event.data?.subject !== "judge.selection") return;
    const form = document.createElement("form");
    const field = document.createElement("input");
    Object.assign(form, { method: "post", action: event.data.url });
    Object.assign(field, { type: "hidden", name: "JWT", value: event.data.token });
    form.append(field);
    document.body.append(form);
    form.submit();
    (event.source as Window).close();
  });
}

export function returnSelection(element: HTMLElement): void {
  const form = element as HTMLFormElement;
  const token = required<HTMLInputElement>(form, "input").value;
  const selection: Selection = { subject: "judge.selection", url: form.action, token };
  const frame: Window | null = window.opener;
  frame?.postMessage(selection, location.origin);
  // The frame closes this window. If it is gone, or never was ours, the window returns by itself.
  setTimeout(() => form.submit(), frame ? 3000 : 0);
}

export function offerClosing(button: HTMLElement): void {
  const platform: Window = window.opener ?? parent;
  button.hidden = platform === window;
  button.addEventListener("click", () => {
    platform.postMessage({ subject: "org.imsglobal.lti.close" }, "*");
  });
}
