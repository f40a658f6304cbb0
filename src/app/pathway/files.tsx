import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, formatCount } from '../../core/wording';
import type { Network } from '../../graph/network';
import { SectorIcon } from '../icons';
import { state, update } from '../model';
import { Switch } from '../panel/fields';

function countsOf({ names, bits }: NonNullable<Network['files']>): { each: number[]; all: number } {
  const byBits = new Uint32Array(2 ** names.length);
  for (let relation = 0; relation < bits.length; relation++) byBits[bits[relation]]++;
  return {
    each: names.map((_, file) =>
      byBits.reduce((sum, count, mask) => sum + ((mask >> file) & 1) * count, 0),
    ),
    all: byBits[byBits.length - 1],
  };
}

/** The files of a merged network, as a filter by origin. It is also the legend when they are compared. */
export function Files({ files }: { files: NonNullable<Network['files']> }): JSX.Element {
  const { hiddenFiles, compare } = state.value;
  const counts = useMemo(() => countsOf(files), [files]);
  const toggle = (name: string): void =>
    update({
      hiddenFiles: files.names.filter((other) => hiddenFiles.includes(other) !== (other === name)),
    });
  return (
    <section>
      <h2>Files</h2>
      <ul class={compare ? 'legend' : 'legend files'}>
        {files.names.map((name, file) => (
          <li key={name}>
            <label title={name}>
              <input
                type="checkbox"
                checked={!hiddenFiles.includes(name)}
                onChange={() => toggle(name)}
              />
              {compare && <SectorIcon sector={file} />}
              <span class="name">{name}</span>
              <span class="figure">{formatCount(counts.each[file])}</span>
            </label>
          </li>
        ))}
      </ul>
      <p class="faint">
        {counted(counts.all, 'relation')} in {files.names.length === 2 ? 'both' : 'all'}.
      </p>
      <Switch
        label="Compare the files"
        help="give each file a sector, in place of each type"
        value={compare}
        onChange={(next) => update({ compare: next, brush: [] })}
      />
    </section>
  );
}
