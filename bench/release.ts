import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './bench';

/** The commit that speed is compared with. */
export const RELEASE = '32b05ee';

/** Outside the tree, where the release can find none of today's packages or settings, and clones share the large files. */
export const BENCH_HOME = join(
  process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
  'gingham-bench',
);

/** The folder of the built release, for `bench.withApp` or its `dist/`. It is built on first use. */
export function builtRelease(): string {
  const folder = join(BENCH_HOME, RELEASE);
  if (existsSync(folder)) return folder;
  console.error(`Building release ${RELEASE} in ${folder}…`);
  mkdirSync(BENCH_HOME, { recursive: true });
  // Renamed once it is whole, so that a build that was cut short is never measured.
  const draft = mkdtempSync(`${folder}-`);
  try {
    execFileSync('tar', ['-x'], { cwd: draft, input: sourcesOfRelease() });
    execSync('npm run --silent build', { cwd: draft, stdio: ['ignore', 2, 2] });
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

function sourcesOfRelease(): Buffer {
  try {
    return execFileSync('git', ['archive', RELEASE], { cwd: ROOT, maxBuffer: Infinity });
  } catch (cause) {
    throw new Error(`Commit ${RELEASE} is needed: use a git clone with its history.`, { cause });
  }
}
