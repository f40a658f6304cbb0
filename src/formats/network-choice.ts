import { OptionError } from '../core/errors';
import { counted, quoted } from '../core/wording';
import { uniqueLabels } from './attributes';
import type { Reading } from './reading';

export interface ListedNetwork {
  name: string;
  /** The number of its edges. */
  size: number;
}

/** The one of a file's networks that the user asked for, or else the largest. */
export function chosenNetwork<Listed extends ListedNetwork>(
  networks: Listed[],
  { options, draft: { report } }: Reading,
): Listed {
  const names = uniqueLabels(networks.map(({ name }, at) => name || `Network ${at + 1}`));
  if (networks.length > 1) report.detected.networks = names;
  const bySize = [...networks.keys()].sort((a, b) => networks[b].size - networks[a].size);
  const choice = options.network === undefined ? undefined : String(options.network);
  let [chosen] = bySize;
  if (choice !== undefined)
    chosen = names.includes(choice) ? names.indexOf(choice) : Number(choice) - 1;
  if (!networks[chosen]) {
    throw new OptionError(
      `there is no network ${quoted(choice ?? '')}. Choose from ${names.slice(0, 30).map(quoted).join(', ')}.`,
    );
  }
  if (networks.length === 1) return networks[0];
  report.detected.network = names[chosen];
  report.fact('Network', names[chosen]);
  if (choice === undefined) {
    const other = names[bySize[1]];
    report.doubt(
      `The file holds ${counted(networks.length, 'network')}. Read the largest, ${quoted(names[chosen])}, and left out the rest, such as ${quoted(other)}.`,
      { label: 'Read that one', options: { network: other } },
    );
  }
  return networks[chosen];
}
