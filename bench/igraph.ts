import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const ENVIRONMENTS = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'gingham');

/** The system's, for Debian's python3-igraph, and then those that .ci/python has made. */
function pythons(): string[] {
  if (process.env.GINGHAM_PYTHON) return [process.env.GINGHAM_PYTHON];
  const made = existsSync(ENVIRONMENTS) ? readdirSync(ENVIRONMENTS) : [];
  return ['/usr/bin/python3', ...made.map((name) => join(ENVIRONMENTS, name, 'bin', 'python'))];
}

const found = pythons().find((python) => spawnSync(python, ['-c', 'import igraph']).status === 0);

export const PYTHON = found ?? 'python3';

/** False, with a remark, if the peer is not installed. */
export function hasIgraph(): boolean {
  if (!found)
    console.error(
      'Skipping igraph: install python3-igraph, run .ci/python, or set GINGHAM_PYTHON.',
    );
  return found !== undefined;
}
