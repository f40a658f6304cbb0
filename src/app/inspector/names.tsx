import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { formatCount } from '../../core/wording';
import { selectAndReveal } from '../model';

const AT_FIRST = 24;
const MORE_AT_A_TIME = 300;

/** Names that each lead to their node. Long lists unfold in steps. */
export function Names({ names }: { names: string[] }): JSX.Element {
  const listed = useSignal(AT_FIRST);
  return (
    <div class="names">
      {names.slice(0, listed.value).map((name) => (
        <button key={name} title={name} onClick={() => selectAndReveal([name])}>
          {name}
        </button>
      ))}
      {names.length > listed.value && (
        <button class="link" onClick={() => (listed.value += MORE_AT_A_TIME)}>
          {formatCount(names.length - listed.value)} more…
        </button>
      )}
    </div>
  );
}
