import { chooseBrowserZone, offerSavedValue, watchControls } from "./controls";
import { keepDraftsOf } from "./drafts/keeper";
import { convertOldDrafts, removeAcceptedDrafts } from "./drafts/store";
import { enhance, onEach } from "./enhance";
import { setUpLineComments } from "./line-comments";
import { followLiveParts, sendInPlace } from "./live";
import { offerClosing, returnSelection, setUpFrame } from "./lti";
import { offerAsDestination, setUpProblemEditor } from "./problem-editor";

onEach("[data-browser-zone]", chooseBrowserZone);
onEach("[data-use-saved]", offerSavedValue);
onEach("[data-line-comments]", setUpLineComments);
onEach("[data-problem-editor]", setUpProblemEditor);
onEach("[data-lti-frame]", setUpFrame);
onEach("[data-lti-return]", returnSelection);
onEach("[data-lti-close]", offerClosing);
onEach("input[name=subtask]", offerAsDestination);
onEach("form[data-draft]:not([data-workbench])", keepDraftsOf);
// Large libraries load only on the pages that need them.
onEach(".math", async (element) => (await import("./maths")).typeset(element));
onEach("a.pdf-picture", async (link) => (await import("./pdf-picture")).showPdfPicture(link));
onEach("[data-workbench]", async (form) => (await import("./workbench")).setUpWorkbench(form));
onEach("[data-source]", async (figure) => (await import("./source-view")).showSource(figure));
onEach("[data-mark]", async () => (await import("./source-view")).showMarks());
onEach("[data-code]", async (area) => (await import("./editor")).editCodeField(area));
onEach("[data-preview]", async (area) => (await import("./preview")).setUpPreview(area));
onEach("[data-marking]", async (form) => (await import("./marking")).setUpMarking(form));
onEach("[data-study]", async (container) => (await import("./lab/charts")).showCharts(container));

convertOldDrafts();
removeAcceptedDrafts();
watchControls(sendInPlace);
enhance();
followLiveParts();
