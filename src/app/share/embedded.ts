import { bytesOfBase64 } from '../../render/export/markup';
import { EMBEDDED_IDS } from './html';

const NAME = 'embedded.gingham';
const text = document.getElementById(EMBEDDED_IDS.workspace)?.textContent?.trim();
let file: File | undefined;

/** Identifies an exported page by its workspace's start, which has the state, and its end, which has data or a checksum. */
export const embeddedMark = text ? text.slice(0, 4096) + text.slice(-16) : '';

/** The workspace inside this page, if it is an exported one. */
export function embeddedWorkspace(): File | null {
  if (text === undefined) return null;
  try {
    return (file = new File([bytesOfBase64(text)], NAME));
  } catch {
    // The reader of workspaces will say that it is damaged.
    return (file = new File([], NAME));
  }
}

export function isEmbedded(input: unknown): boolean {
  return input === file;
}
