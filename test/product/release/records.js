import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const FOLDER = join(ROOT, 'test', 'fixtures', 'releases');

/** What scripts/record-release.js recorded of each release. */
export const RELEASES = readdirSync(FOLDER).map((version) => {
  const folder = join(FOLDER, version);
  return { version, folder, ...JSON.parse(readFileSync(join(folder, 'record.json'), 'utf8')) };
});
