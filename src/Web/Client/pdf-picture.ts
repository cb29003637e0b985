import {
  GlobalWorkerOptions,
  getDocument,
  type PDFPageProxy,
} from "pdfjs-dist/legacy/build/pdf.mjs";

const assetsUrl = new URL(".", import.meta.url).href;
const longestSidePx = 1600;
const pxPerPoint = 96 / 72;

GlobalWorkerOptions.workerSrc = `${assetsUrl}pdf.worker.min.mjs`;

/** Replaces the link to a PDF by pictures of its first `data-pages` pages. If that fails, the link stays. */
export async function showPdfPicture(link: HTMLElement): Promise<void> {
  const loading = getDocument({
    url: link.getAttribute("href") ?? "",
    standardFontDataUrl: assetsUrl,
    // The content security policy forbids WebAssembly, so the decoders in JavaScript are used.
    useWasm: false,
    wasmUrl: assetsUrl,
  });
  try {
    const pdf = await loading.promise;
    const count = Math.min(pdf.numPages, Number(link.dataset.pages ?? 1));
    for (let number = 1; number <= count; number++)
      link.before(await drawPage(await pdf.getPage(number), link));
    if (link.dataset.pages && count < pdf.numPages)
      link.append(` has ${pdf.numPages - count} more pages.`);
    else link.remove();
  } catch {
    link.append(" (it cannot be shown here)");
  } finally {
    await loading.destroy();
  }
}

async function drawPage(page: PDFPageProxy, link: HTMLElement): Promise<HTMLImageElement> {
  const natural = page.getViewport({ scale: pxPerPoint });
  const scale = (pxPerPoint * longestSidePx) / Math.max(natural.width, natural.height);
  const viewport = page.getViewport({ scale });
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(viewport.width);
  canvas.height = Math.ceil(viewport.height);
  await page.render({ canvas, viewport, intent: "print" }).promise;

  const picture = new Image();
  picture.alt = link.title;
  picture.src = canvas.toDataURL();
  const { width, height } = link.dataset;
  if (height) picture.setAttribute("height", height);
  if (width || !height) picture.setAttribute("width", width ?? `${Math.ceil(natural.width)}`);
  return picture;
}
