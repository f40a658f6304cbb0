import { spawnSync } from 'node:child_process';

/** Makes a process print its own use of the processor and of memory as it ends. */
const METER = `data:text/javascript,process.on('exit',()=>console.log(JSON.stringify(process.resourceUsage())))`;
/** On Linux a process inherits its parent's peak of memory, so a small process stands between. */
const RELAY = `process.exitCode = require('child_process').spawnSync(process.execPath, process.argv.slice(1), { stdio: 'inherit' }).status ?? 134`;

/**
 * Runs Node with these arguments, and tells its processor time and peak memory. Both are NaN if it crashed.
 * @param {string[]} args
 * @returns {{ status: number | null, stdout: string, stderr: string, ms: number, MB: number }}
 */
export function runMetered(args) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['-e', RELAY, '--', '--import', METER, ...args],
    { encoding: 'utf8' },
  );
  const usage = JSON.parse(/^\{"userCPUTime".*/m.exec(stdout)?.[0] ?? '{}');
  const ms = (usage.userCPUTime + usage.systemCPUTime) / 1000;
  return { status, stdout, stderr, ms, MB: usage.maxRSS / 1024 };
}
