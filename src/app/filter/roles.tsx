import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { isYesOrNo, weightsOfLevels } from '../../analysis/recast';
import { codedOf } from '../../graph/coded';
import { NETWORK_LIMITS } from '../../graph/limits';
import type { Attribute } from '../../graph/network';
import { loadedNetwork, state, update } from '../model';
import { Choice } from '../panel/fields';

const canBeType = (attribute: Attribute): boolean =>
  codedOf(attribute).levels.length <= NETWORK_LIMITS.types;

/** Choices whose keys are the JSON of their values. */
function choicesOf(entries: [value: unknown, title: string][]): Record<string, string> {
  return Object.fromEntries(entries.map(([value, title]) => [JSON.stringify(value), title]));
}

/** Makes another column the type or the weight, without reading the file again. */
export function RoleChoices(): JSX.Element | null {
  const { relationAttributes = [], weights } = loadedNetwork.value!;
  const [types, weighers] = useMemo(() => {
    const named = (test: (attribute: Attribute) => unknown): string[] =>
      relationAttributes.filter(test).map(({ name }) => name);
    const flags = named(isYesOrNo);
    const together: [string[], string][] =
      flags.length > 1 ? [[flags, `The ${flags.length} yes-or-no columns`]] : [];
    return [
      choicesOf([
        [[], 'As in the file'],
        ...together,
        ...named(canBeType).map((name): [unknown, string] => [[name], name]),
      ]),
      choicesOf([
        [null, weights ? 'As in the file' : 'None'],
        ...named(weightsOfLevels).map((name): [unknown, string] => [name, name]),
      ]),
    ];
  }, [loadedNetwork.value]);
  if (relationAttributes.length === 0) return null;
  const { typeFrom, weightFrom } = state.value;
  return (
    <>
      <Choice
        label="Types from"
        help="The column that gives a relation its colour and its slice of the pie"
        value={JSON.stringify(typeFrom)}
        choices={types}
        onChange={(key) => update({ typeFrom: JSON.parse(key), hiddenTypes: [], brush: [] })}
      />
      {Object.keys(weighers).length > 1 && (
        <Choice
          label="Weights from"
          help="A column of numbers, or of grades, of which A is the strongest"
          value={JSON.stringify(weightFrom)}
          choices={weighers}
          onChange={(key) =>
            update({
              weightFrom: JSON.parse(key),
              minWeight: 0,
              ...(key === 'null' && !weights && { top: null }),
            })
          }
        />
      )}
    </>
  );
}
