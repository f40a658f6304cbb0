import { EMBEDDED_IDS, PROGRAM_FILE } from './html';

/** Where the script of an exported page comes from. The notebook widget gets it from Python instead. */
export const pageProgram = {
  async load(): Promise<string> {
    const own = document.getElementById(EMBEDDED_IDS.program);
    if (own) return own.textContent!;
    const response = await fetch(PROGRAM_FILE).catch(() => null);
    if (response?.ok && !response.headers.get('content-type')?.includes('html'))
      return response.text();
    throw new Error(`The page could not be made, since ${PROGRAM_FILE} could not be fetched.`);
  },
};
