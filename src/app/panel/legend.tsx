import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { counted, formatCount } from '../../core/wording';
import type { RelationType } from '../../graph/network';
import { OWN_SECTORS } from '../../scene/grid/marks';
import { NO_SECTOR } from '../../scene/scene';
import { LegendMark } from '../icons';
import { scene, state, update, viewer } from '../model';

const MORE_AT_A_TIME = 200;

/** The key to the colours, and the filter by type. Pointing at a type brings it out. */
export function Legend({ types }: { types: RelationType[] }): JSX.Element {
  const listed = useSignal(types.length > OWN_SECTORS + 2 ? OWN_SECTORS : types.length);
  const hidden = new Set(state.value.hiddenTypes);
  const hide = (isHidden: (name: string) => boolean): void =>
    update({ hiddenTypes: types.map(({ name }) => name).filter(isHidden) });
  const point = (type: number): void =>
    viewer.pointAtType(
      types.length > 1 && !isLeftOut(type) && !hidden.has(types[type]?.name) ? type : -1,
    );
  const isLeftOut = (type: number): boolean => scene.value?.sectorOfType?.[type] === NO_SECTOR;
  const titleOf = (type: number): string => {
    const { name, directed } = types[type];
    if (isLeftOut(type)) return `${name} has no direction, so this view leaves it out`;
    if (name === 'dual') return 'dual: both activates and represses';
    return `${name} (${directed ? 'directed' : 'undirected'})`;
  };
  return (
    <section>
      <h2>
        Relations
        {types.some(({ name }) => hidden.has(name)) && (
          <button class="link" onClick={() => hide(() => false)}>
            Show all
          </button>
        )}
      </h2>
      <ul class="legend">
        {types.slice(0, listed.value).map(({ name, count }, type) => (
          <li
            key={name}
            onPointerEnter={(event) => event.pointerType !== 'touch' && point(type)}
            onPointerLeave={() => point(-1)}
            onFocusIn={({ target }) => (target as Element).matches(':focus-visible') && point(type)}
            onFocusOut={() => point(-1)}
            onClick={() => point(-1)}
          >
            <label title={titleOf(type)}>
              <input
                type="checkbox"
                checked={!hidden.has(name)}
                onChange={() => hide((other) => hidden.has(other) !== (other === name))}
              />
              <LegendMark type={type} />
              <span class="name">{name}</span>
              <span class="figure">{isLeftOut(type) ? 'not drawn' : formatCount(count)}</span>
            </label>
            {types.length > 1 && (
              <button
                class="link"
                aria-label={`Show only ${name}`}
                onClick={() => hide((other) => other !== name)}
              >
                only
              </button>
            )}
          </li>
        ))}
      </ul>
      {listed.value < types.length && (
        <button class="link" onClick={() => (listed.value += MORE_AT_A_TIME)}>
          {counted(types.length - listed.value, 'rarer type')}…
        </button>
      )}
    </section>
  );
}
