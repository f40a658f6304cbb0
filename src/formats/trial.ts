import { ReadError } from '../core/errors';
import type { Supervision } from '../core/task';
import { type Network, type Notice, relationCount } from '../graph/network';
import { describeDirection } from './finish';
import type { ReadOptions } from './options';
import { readFile, readNetwork } from './read';
import { type Detected, Report } from './report';

/** What reading with some options comes to. Without a result or an error, it is still going on. */
export interface Trial {
  detected: Detected;
  result?: {
    nodes: number;
    relations: number;
    direction?: string;
    types: Network['types'];
    notices: Notice[];
    doubts: Notice[];
    textAttributes: string[];
  };
  error?: string;
}

function resultOf(network: Network, { doubts }: Report): Trial['result'] {
  const { names, origin, nodeAttributes = [] } = network;
  return {
    nodes: names.length,
    relations: relationCount(network),
    direction: describeDirection(network),
    types: network.types,
    notices: origin.notices,
    doubts,
    textAttributes: nodeAttributes
      .filter(({ values }) => Array.isArray(values))
      .map(({ name }) => name),
  };
}

/** Reads files only to count what comes of it. Its progress is what was detected in the first file. */
export async function tryReading(
  { files, options }: { files: File[]; options: ReadOptions },
  supervision: Supervision<Trial> = {},
): Promise<Trial> {
  const report = new Report();
  const { detected } = report;
  let hasTold = false;
  const onProgress = (): void => {
    if (!hasTold && detected.roles) supervision.onProgress?.({ detected });
    hasTold ||= detected.roles !== undefined;
  };
  try {
    const first = readFile(
      { name: files[0].name, blob: files[0] },
      { ...options, onProgress },
      report,
    );
    const isAll = files.length === 1 && options.nodes === undefined;
    const whole = (): Promise<Network> => readNetwork(files, options);
    return { detected, result: resultOf(await (isAll ? first : first.then(whole, whole)), report) };
  } catch (error) {
    return {
      detected,
      error: error instanceof ReadError ? error.message : `Reading failed: ${String(error)}`,
    };
  }
}
