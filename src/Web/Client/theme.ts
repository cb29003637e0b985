// Runs before the page is drawn, so that a dark page never flashes white.
function chosenTheme(): string | null {
  try {
    return localStorage.getItem("theme");
  } catch {
    return null;
  }
}

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function applyTheme(): void {
  document.documentElement.dataset.bsTheme =
    chosenTheme() ?? (systemIsDark.matches ? "dark" : "light");
}

applyTheme();
systemIsDark.addEventListener("change", applyTheme);
