// The browser's half of LiveUpdates.cs. A part marked data-live is replaced by its newer self
// while any part has data-wait: a ticket for the server to hold the request on, or empty for a timer.
import { Idiomorph } from "idiomorph";
import { enhance, required } from "./enhance";
import { showRefusal, unreachable } from "./requests";

const timerMs = 5000;
const retryMs = 2000;
const minGapMs = 40;

let following = new AbortController();

export async function followLiveParts(): Promise<void> {
  following.abort();
  following = new AbortController();
  const { signal } = following;
  for (;;) {
    const ticket = document.querySelector<HTMLElement>("[data-wait]")?.dataset.wait;
    if (ticket === undefined) return;
    await pause(ticket === "" ? timerMs : minGapMs);
    await untilVisible();
    const wasReached = await refresh(ticket, signal);
    if (signal.aborted) return;
    required(document, "#offline").hidden = wasReached;
    if (!wasReached) await pause(retryMs);
  }
}

/** Posts a form without leaving the page, so that the editor keeps its place and its history. */
export async function sendInPlace(
  form: HTMLFormElement,
  button: HTMLElement | null,
): Promise<void> {
  following.abort();
  try {
    const body = new FormData(form, button);
    // A run is not a submission, so the draft stays.
    body.delete("_draft");
    const response = await fetch(form.action, { method: "POST", body });
    const page = parse(await response.text());
    const refusal = page.getElementById(required(form, ".refusal").id);
    const isSignedOut = new URL(response.url).pathname === "/sign-in";
    const cause = isSignedOut ? "you are signed out" : "this page is out of date";
    const advice = `Nothing was run, because ${cause}. Reload the page; your code is kept.`;
    showRefusal(form, refusal ? refusal.textContent.trim() : advice);
    if (refusal) swapIn(page);
    document.querySelector("[data-live]")?.scrollIntoView({ block: "nearest" });
  } catch {
    showRefusal(form, unreachable);
  }
  followLiveParts();
}

async function refresh(ticket: string, signal: AbortSignal): Promise<boolean> {
  try {
    const response = await fetch(location.href, {
      headers: { "Judge-Live": ticket || "timer" },
      signal,
    });
    if (response.status >= 500) return false;
    if (response.status === 204) return true;
    if (response.ok && !response.redirected) {
      swapIn(parse(await response.text()));
    } else {
      // Signed out, or no longer allowed here. The reloaded page explains which.
      following.abort();
      location.reload();
    }
    return true;
  } catch {
    return false;
  }
}

function swapIn(page: Document): void {
  for (const part of document.querySelectorAll<HTMLElement>("[data-live]")) {
    const newer = page.getElementById(part.id);
    if (!newer) {
      part.remove();
      continue;
    }
    Idiomorph.morph(part, newer, {
      callbacks: {
        // Keep what the reader has ticked or opened, and maths that is typeset already.
        beforeAttributeUpdated: (name) => name !== "checked" && name !== "open",
        beforeNodeMorphed: (old) => !(old instanceof Element && old.matches(".math, [data-keep]")),
      },
    });
  }
  enhance();
}

const parse = (html: string) => new DOMParser().parseFromString(html, "text/html");

const pause = (ms: number) => new Promise((resume) => setTimeout(resume, ms));

async function untilVisible(): Promise<void> {
  while (document.hidden)
    await new Promise((resume) =>
      document.addEventListener("visibilitychange", resume, { once: true }),
    );
}
