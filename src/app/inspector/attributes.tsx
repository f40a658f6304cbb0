import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { formatCount } from '../../core/wording';
import { textAt } from '../../graph/coded';
import type { Attribute } from '../../graph/network';

const AT_FIRST = 10;
const LONGEST_VALUE = 140;

/** The attributes of one node or relation, shortened until the user asks for all. */
export function Attributes(props: { attributes: Attribute[]; index: number }): JSX.Element | null {
  const { attributes, index } = props;
  const showsAll = useSignal(false);
  const known = attributes
    .map((attribute) => ({ name: attribute.name, text: textAt(attribute, index) }))
    .filter(({ text }) => text !== '');
  if (known.length === 0) return null;
  const isCut =
    !showsAll.value &&
    (known.length > AT_FIRST || known.some(({ text }) => text.length > LONGEST_VALUE));
  return (
    <>
      <dl class="attributes">
        {known.slice(0, isCut ? AT_FIRST : undefined).map(({ name, text }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              {isCut && text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}
            </dd>
          </div>
        ))}
      </dl>
      {isCut && (
        <button class="link" onClick={() => (showsAll.value = true)}>
          {known.length > AT_FIRST ? `All ${formatCount(known.length)} attributes` : 'In full'}
        </button>
      )}
    </>
  );
}
