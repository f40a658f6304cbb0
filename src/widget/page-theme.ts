const systemDarkness = matchMedia('(prefers-color-scheme: dark)');
/** JupyterLab marks a new theme before its style sheet has come. */
const STYLE_DELAY_MILLISECONDS = 500;

function parentOf(node: Element): Element | null {
  return node.parentElement ?? (node.getRootNode() as ShadowRoot).host ?? null;
}

/** The theme that suits the background behind an element, which need not be the system's. */
export function themeBehind(host: Element): 'light' | 'dark' {
  const start = host.isConnected ? host : document.body;
  for (let node: Element | null = start; node; node = parentOf(node)) {
    const colour = getComputedStyle(node).backgroundColor;
    if (!colour.startsWith('rgb')) continue;
    const [red, green, blue, alpha = 1] = colour.match(/[\d.]+/g)!.map(Number);
    if (alpha > 0.5) return red + green + blue < 3 * 128 ? 'dark' : 'light';
  }
  // A page with no background of its own shows it in the colour of its text.
  const [red, green, blue] = (getComputedStyle(start).color.match(/[\d.]+/g) ?? []).map(Number);
  return red + green + blue > 3 * 128 ? 'dark' : 'light';
}

/** Calls the listener whenever the background may have changed. */
export function onPageTheme(host: Element, listener: () => void, signal: AbortSignal): void {
  let timer = 0;
  const nowAndSoon = (): void => {
    listener();
    clearTimeout(timer);
    timer = window.setTimeout(listener, STYLE_DELAY_MILLISECONDS);
  };
  const [marks, placing] = [new MutationObserver(nowAndSoon), new ResizeObserver(listener)];
  for (const part of [document.documentElement, document.body])
    marks.observe(part, { attributes: true });
  placing.observe(host);
  systemDarkness.addEventListener('change', nowAndSoon, { signal });
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    marks.disconnect();
    placing.disconnect();
  });
}
