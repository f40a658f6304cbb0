import { counted, quoted } from '../core/wording';
import type { Network } from '../graph/network';
import type { ViewerState } from '../viewer/state';

/** Says which of the names under some keys the network lacks. Python cannot know, as it reads no file. */
export function unknownNamesIn(
  { names, types, nodeAttributes = [] }: Network,
  state: ViewerState,
  keys: (keyof ViewerState)[],
): string | null {
  const attributes = nodeAttributes.map(({ name }) => name);
  const lists = [
    { kind: 'node', known: names, under: ['selection', 'only'] },
    { kind: 'type', known: types.map(({ name }) => name), under: ['hiddenTypes'] },
    { kind: 'node attribute', known: attributes, under: ['tracks', 'splitBy', 'heat'] },
  ];
  for (const { kind, known, under } of lists) {
    // Another column as the type brings types of its own.
    if (kind === 'type' && state.typeFrom.length > 0) continue;
    const given = keys
      .filter((key) => under.includes(key))
      .flatMap((key) => (state[key] as string[] | string | null) ?? []);
    const unknown = new Set(given);
    if (unknown.size > 0) for (const name of known) unknown.delete(name);
    if (unknown.size === 0) continue;
    const more = unknown.size > 1 ? `, and lacks ${counted(unknown.size - 1, 'other')} too` : '';
    return `The network has no ${kind} ${quoted([...unknown][0])}${more}.`;
  }
  return null;
}
