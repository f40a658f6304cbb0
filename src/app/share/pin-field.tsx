import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { NameSearch } from '../../analysis/search';
import { quoted } from '../../core/wording';
import { loadedNetwork, state, update } from '../model';
import { Entry } from '../panel/fields';

/** The pinned names, as a list to type. */
export function PinField({ onChange }: { onChange: () => void }): JSX.Element {
  const network = loadedNetwork.value!;
  const made = useMemo((): { search?: NameSearch } => ({}), [network]);
  const match = (text: string): ReturnType<NameSearch['matchList']> =>
    (made.search ??= new NameSearch(network)).matchList(text);
  const { pinned } = state.value;
  return (
    <Entry
      label="Pinned names"
      help="Names that the figure always shows, on leader lines"
      placeholder="Names, with commas between"
      value={pinned.join(pinned.some((name) => name.includes(',')) ? '; ' : ', ')}
      validate={(text) => {
        const [unknown] = text ? match(text).missing : [];
        return unknown && `a list of this network's names, and there is no ${quoted(unknown)}`;
      }}
      onChange={(text) => {
        update({ pinned: text ? match(text).nodes.map((node) => network.names[node]) : [] });
        onChange();
      }}
    />
  );
}
