// The TeX that Judge understands. Both the browser and the statement check use this parser.
import { TeX } from "@mathjax/src/js/input/tex.js";
import "@mathjax/src/js/input/tex/action/ActionConfiguration.js";
import "@mathjax/src/js/input/tex/ams/AmsConfiguration.js";
import "@mathjax/src/js/input/tex/amscd/AmsCdConfiguration.js";
import "@mathjax/src/js/input/tex/bbox/BboxConfiguration.js";
import "@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js";
import "@mathjax/src/js/input/tex/braket/BraketConfiguration.js";
import "@mathjax/src/js/input/tex/cancel/CancelConfiguration.js";
import "@mathjax/src/js/input/tex/cases/CasesConfiguration.js";
import "@mathjax/src/js/input/tex/centernot/CenternotConfiguration.js";
import "@mathjax/src/js/input/tex/color/ColorConfiguration.js";
import "@mathjax/src/js/input/tex/colortbl/ColortblConfiguration.js";
import "@mathjax/src/js/input/tex/configmacros/ConfigMacrosConfiguration.js";
import "@mathjax/src/js/input/tex/empheq/EmpheqConfiguration.js";
import "@mathjax/src/js/input/tex/enclose/EncloseConfiguration.js";
import "@mathjax/src/js/input/tex/extpfeil/ExtpfeilConfiguration.js";
import "@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js";
import "@mathjax/src/js/input/tex/html/HtmlConfiguration.js";
import "@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js";
import "@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js";
import "@mathjax/src/js/input/tex/textcomp/TextcompConfiguration.js";
import "@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js";
import "@mathjax/src/js/input/tex/unicode/UnicodeConfiguration.js";
import "@mathjax/src/js/input/tex/units/UnitsConfiguration.js";
import "@mathjax/src/js/input/tex/upgreek/UpgreekConfiguration.js";
import "@mathjax/src/js/input/tex/verb/VerbConfiguration.js";
import TexError from "@mathjax/src/js/input/tex/TexError.js";

// Left out: physics, which redefines standard commands, and the large mhchem and bussproofs.
const packages = `base action ams amscd bbox boldsymbol braket cancel cases centernot color colortbl
  configmacros empheq enclose extpfeil gensymb html mathtools newcommand textcomp textmacros unicode
  units upgreek verb`.split(/\s+/);

/** Commands of common LaTeX packages. A number is the count of arguments. */
const macros = {
  bm: ["\\boldsymbol{#1}", 1],
  emph: ["\\textit{#1}", 1],
  ensuremath: ["{#1}", 1],
  hdots: "\\ldots",
  llbracket: "\\mathopen{[\\![}",
  rrbracket: "\\mathclose{]\\!]}",
  mathbbm: ["\\mathbb{#1}", 1],
  mathds: ["\\mathbb{#1}", 1],
  require: ["", 1],
  textsc: ["\\text{#1}", 1],
  textsubscript: ["_{\\text{#1}}", 1],
  textsuperscript: ["^{\\text{#1}}", 1],
};

const initialNodeBudget = 5000;
const nodesPerCharacter = 20;

/** A parser for one text. Its definitions, labels and equation numbers reach no other text. */
export function createParser<N, T, D>(): TeX<N, T, D> {
  const parser = new TeX<N, T, D>({
    packages,
    macros,
    tags: "ams",
    maxBuffer: 20_000,
    formatError: (_: unknown, error: TexError) => {
      throw error;
    },
  });
  limitOutput(parser);
  return parser;
}

export function describeError(error: unknown): string {
  return (error as { message?: string }).message ?? String(error);
}

// MathJax limits macro calls at each level of nesting, which still lets a short text grow
// exponentially. This keeps the size of the output in proportion to the input.
function limitOutput<N, T, D>(parser: TeX<N, T, D>): void {
  let budget = initialNodeBudget;
  parser.preFilters.add((data) => {
    const { math } = data as { math: { math: string } };
    budget = Math.max(budget, 0) + nodesPerCharacter * math.math.length;
  });
  const factory = parser.parseOptions.nodeFactory;
  const create = factory.create.bind(factory);
  factory.create = (kind, ...rest) => {
    budget -= kind === "text" ? String(rest[0]).length : 1;
    if (budget < 0) throw new TexError("TooLarge", "Its macros expand too far");
    return create(kind, ...rest);
  };
}
