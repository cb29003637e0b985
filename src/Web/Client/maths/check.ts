// Runs on the server, in Core's MathsCheck.cs, and finds the formulas that the browser cannot show.
import type { MathDocument } from "@mathjax/src/js/core/MathDocument.js";
import type { MathItem } from "@mathjax/src/js/core/MathItem.js";
import { MmlFactory } from "@mathjax/src/js/core/MmlTree/MmlFactory.js";
import { createParser, describeError } from "./tex";

function startText() {
  const parser = createParser<null, null, null>();
  parser.setMmlFactory(new MmlFactory());
  // These filters only prepare the layout, and take most of the time.
  for (const { item } of [...parser.postFilters]) parser.postFilters.remove(item);
  return {
    /** Empty if the formula is fine. */
    findError(math: string, display: boolean): string {
      try {
        const item = { math, display, inputData: {}, state: () => 0 } as MathItem<null, null, null>;
        parser.compile(item, {} as MathDocument<null, null, null>);
        return "";
      } catch (error) {
        return describeError(error);
      }
    },
    isNumbered: (label: string) =>
      (parser.parseOptions.tags.allLabels[label]?.tag ?? "???") !== "???",
  };
}

Object.assign(globalThis, { startText });
