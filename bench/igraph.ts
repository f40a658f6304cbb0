import { spawnSync } from 'node:child_process';

/** Debian's python3-igraph is for the system's Python. */
export const PYTHON = process.env.GINGHAM_PYTHON ?? '/usr/bin/python3';

/** False, with a remark, if the peer is not installed. */
export function hasIgraph(): boolean {
  if (spawnSync(PYTHON, ['-c', 'import igraph']).status === 0) return true;
  console.error('Skipping igraph: install python3-igraph, or set GINGHAM_PYTHON.');
  return false;
}
