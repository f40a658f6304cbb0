import { base64Of, escaped } from '../../render/export/markup';

/** The parts of an exported page that hold its workspace, its program and its still picture. */
export const EMBEDDED_IDS = {
  workspace: 'gingham-workspace',
  program: 'gingham-program',
  still: 'gingham-still',
};

/** The app as one script, which the build puts beside the app's page. */
export const PROGRAM_FILE = 'standalone.js';

export interface PageParts {
  title: string;
  program: string;
  workspace: Blob;
  /** An SVG figure, for mail programs and previews that run no scripts. Empty if there is none. */
  still: string;
}

/** A self-contained page. No text from the data is put where it could run as code. */
export async function htmlOf({ title, program, workspace, still }: PageParts): Promise<Blob> {
  const script = program.replace(/<(?=\/?script|!--)/gi, '\\x3C');
  const picture = base64Of(new TextEncoder().encode(still));
  return new Blob(
    [
      '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n',
      '<meta name="viewport" content="width=device-width, initial-scale=1">\n',
      '<meta name="color-scheme" content="light dark">\n',
      `<title>${escaped(title)} · Gingham</title>\n<link rel="icon" href="data:,">\n</head>\n<body>\n`,
      `<div id="${EMBEDDED_IDS.still}" style="font:14px sans-serif">\n`,
      '<p>To explore this network, save this file and open it in a browser.</p>\n',
      still &&
        `<img alt="${escaped(title)}" style="max-width:100%" src="data:image/svg+xml;base64,${picture}">\n`,
      `</div>\n<div id="app"></div>\n<script type="text/plain" id="${EMBEDDED_IDS.workspace}">`,
      base64Of(new Uint8Array(await workspace.arrayBuffer())),
      `</script>\n<script id="${EMBEDDED_IDS.program}">${script}</script>\n</body>\n</html>\n`,
    ],
    { type: 'text/html' },
  );
}
