// Starts the built command as a user would, for the tests and the benchmark.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Resolves to the address that `gingham ARGS…` prints, and a function that stops it. */
export function serve(args = [], root = ROOT, env = {}) {
  const command = join(root, 'dist', 'cli', 'gingham.js');
  const child = spawn(process.execPath, [command, ...args, '--port', '0', '--no-open'], {
    env: { ...process.env, ...env },
  });
  let complaints = '';
  child.stderr.on('data', (text) => (complaints += text));
  return new Promise((resolve, reject) => {
    child.stdout.once('data', (text) =>
      resolve({ url: String(text).trim(), stop: () => void child.kill() }),
    );
    child.once('exit', () => reject(new Error(`gingham ended: ${complaints}`)));
  });
}
