import { MathJaxTexFont } from "@mathjax/mathjax-tex-font/js/chtml.js";
import { AssistiveMmlHandler } from "@mathjax/src/js/a11y/assistive-mml.js";
import { HTMLAdaptor } from "@mathjax/src/js/adaptors/HTMLAdaptor.js";
import type { AbstractMathDocument } from "@mathjax/src/js/core/MathDocument.js";
import { type MathItem, STATE } from "@mathjax/src/js/core/MathItem.js";
import { HTMLHandler } from "@mathjax/src/js/handlers/html/HTMLHandler.js";
import { CHTML } from "@mathjax/src/js/output/chtml.js";
import { SafeHandler } from "@mathjax/src/js/ui/safe/SafeHandler.js";
import { required } from "./enhance";
import { createParser, describeError } from "./maths/tex";

type Page = AbstractMathDocument<HTMLElement, Text, Document>;
type Formula = MathItem<HTMLElement, Text, Document>;

const maxHeightPx = 4000;
const nonce = required<HTMLMetaElement>(document, "meta[name=style-nonce]").content;

// Keeps MathJax within the content security policy, which forbids style attributes in markup.
// @ts-expect-error MathJax's types for the DOM were written without strict null checks.
class StrictAdaptor extends HTMLAdaptor<HTMLElement, Text, Document> {
  protected override create(kind: string, namespace?: string): HTMLElement {
    const element = super.create(kind, namespace);
    if (kind === "style") element.nonce = nonce;
    return element;
  }

  override setAttribute(node: HTMLElement, name: string, value: string, namespace?: string): void {
    if (name === "style") node.style.cssText = value;
    else super.setAttribute(node, name, value, namespace);
  }

  // Only the hidden MathML for screen readers is parsed, and it needs no styles.
  override parse(markup: string, format?: string): Document {
    return super.parse(markup.replace(/ style="[^"]*"/g, ""), format);
  }
}

const adaptor = new StrictAdaptor(window as never);
const handler = AssistiveMmlHandler(SafeHandler(new HTMLHandler(adaptor)));
const output = new CHTML({
  fontData: MathJaxTexFont,
  fontURL: new URL(".", import.meta.url).href.replace(/\/$/, ""),
  matchFontHeight: false,
  scale: 1.12,
});

/** The formulas that wait to be typeset, by the text that they belong to. */
const waiting = new Map<Element, HTMLElement[]>();

/** The server sends a formula as text between \( \) or \[ \]. */
export function typeset(element: HTMLElement): void {
  if (waiting.size === 0) setTimeout(typesetWaiting);
  const text = element.closest(".prose") ?? element;
  const elements = waiting.get(text) ?? [];
  elements.push(element);
  waiting.set(text, elements);
}

function typesetWaiting(): void {
  const texts = [...waiting.values()];
  waiting.clear();
  for (const elements of texts) typesetText(elements.filter((element) => element.isConnected));
}

function typesetText(elements: HTMLElement[]): void {
  const parser = createParser<HTMLElement, Text, Document>();
  const formulas = new Map<Formula, HTMLElement>();
  const errors = new Map<Formula, string>();

  function find(page: Page): void {
    for (const element of elements) {
      const [, opening, source] = /^\s*\\([([])(.*)\\[)\]]\s*$/s.exec(element.textContent) ?? [];
      if (source === undefined) continue;
      const node = document.createTextNode("");
      element.replaceChildren(node);
      const place = { node, delim: "", n: 0 };
      const formula = new page.options.MathItem(source, parser, opening === "[", place, place);
      page.math.push(formula);
      formulas.set(formula, element);
    }
  }

  handler
    .create(document, {
      InputJax: parser,
      OutputJax: output,
      renderActions: { find: [STATE.FINDMATH, find, "", false] },
      safeOptions: { allow: { URLs: "safe", classes: "none", cssIDs: "none", styles: "safe" } },
      compileError: (page: Page, formula: Formula, error: Error) => {
        errors.set(formula, describeError(error));
        page.compileError(formula, error);
      },
      typesetError: (page: Page, formula: Formula, error: Error) => {
        errors.set(formula, describeError(error));
        page.typesetError(formula, error);
      },
    })
    .render();

  for (const [formula, element] of formulas)
    if (isTooTall(element)) errors.set(formula, "It is too tall to be shown");
  for (const element of elements.filter(isTooWide)) element.classList.add("scrolls");
  for (const [formula, message] of errors)
    formulas.get(formula)?.replaceChildren(
      Object.assign(document.createElement("code"), {
        className: "math-error",
        textContent: formula.math,
        title: message,
      }),
    );
}

function isTooTall(element: HTMLElement): boolean {
  const parts = element.querySelectorAll<HTMLElement>("mjx-math > *");
  return [...parts].some((part) => part.offsetHeight > maxHeightPx);
}

function isTooWide(element: HTMLElement): boolean {
  return element.offsetWidth > (element.closest(".prose")?.clientWidth ?? Infinity);
}
