import { createContext, type JSX, type RenderableProps } from 'preact';
import { useContext } from 'preact/hooks';
import { FORMATS } from '../../formats/formats';
import { nameOfInput } from '../../formats/input-name';
import type { ReadOptions } from '../../formats/options';
import { parseSigns } from '../../formats/signs';
import { SEPARATOR_NAMES } from '../../formats/table/sample';
import type { Trial } from '../../formats/trial';
import { isSign, SIGNS } from '../../graph/vocabulary';
import { Choice } from '../panel/fields';
import type { Settings } from './rows';

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Windows-1252',
  macintosh: 'Mac Roman',
};
const NO_COLUMNS = { source: undefined, target: undefined, type: undefined, weight: undefined };

const asChoices = (values: readonly string[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [value, value]));

const SEPARATORS = asChoices(Object.values(SEPARATOR_NAMES));

interface SettingProps {
  label: string;
  name: keyof ReadOptions;
  /** For an option that is on or off, the choices are `true` and `false`. */
  choices: Record<string, string>;
  /** The detected value, which applies until the user chooses one. */
  found?: string | boolean;
  /** Whether a change gives the table other columns, so that the column roles are reset. */
  reshapes?: boolean;
}

const CurrentSettings = createContext<Settings | null>(null);

/** A grid of fields, which gives each `Setting` in it the current options. */
function Fields({ settings, children }: RenderableProps<{ settings: Settings }>): JSX.Element {
  return (
    <CurrentSettings.Provider value={settings}>
      <div class="import-fields">{children}</div>
    </CurrentSettings.Provider>
  );
}

function Setting({ label, name, choices, found, reshapes }: SettingProps): JSX.Element {
  const { options, change } = useContext(CurrentSettings)!;
  const value = String(options[name] ?? '');
  const usual =
    value === '' && found !== undefined ? `${choices[String(found)] ?? found} (auto)` : 'automatic';
  const parsed = (choice: string): string | boolean | undefined =>
    choice === '' ? undefined : 'true' in choices ? choice === 'true' : choice;
  return (
    <Choice
      label={label}
      value={value}
      choices={{ '': usual, ...choices, ...(value && !(value in choices) && { [value]: value }) }}
      onChange={(choice) => change({ ...(reshapes && NO_COLUMNS), [name]: parsed(choice) })}
    />
  );
}

/** The settings that split the file into rows and columns. */
export function TextFields(settings: Settings): JSX.Element {
  const { format, storage, sheets, sheet, networks, network, encoding, separator, header } =
    settings.detected;
  const isText = !sheets && !storage;
  const formats = Object.fromEntries(FORMATS.map(({ name, title }) => [name, title]));
  return (
    <Fields settings={settings}>
      {sheets && (
        <Setting label="Sheet" name="sheet" choices={asChoices(sheets)} found={sheet} reshapes />
      )}
      {networks && (
        <Setting
          label="Network"
          name="network"
          choices={asChoices(networks)}
          found={network}
          reshapes
        />
      )}
      <Setting label="Format" name="format" choices={formats} found={format} reshapes />
      {isText && <Setting label="Encoding" name="encoding" choices={ENCODINGS} found={encoding} />}
      {isText && (separator || settings.options.separator) && (
        <Setting
          label="Separator"
          name="separator"
          choices={SEPARATORS}
          found={separator}
          reshapes
        />
      )}
      {!storage && (format === 'table' || format === 'sif') && (
        <Setting
          label="First row"
          name="header"
          choices={{ true: 'a header', false: 'a relation' }}
          found={Boolean(header)}
        />
      )}
    </Fields>
  );
}

/** The settings that turn rows into relations: type, weight and direction. */
export function MeaningFields({
  result,
  ...settings
}: Settings & Pick<Trial, 'result'>): JSX.Element {
  const { format, attributes, transposed, roles } = settings.detected;
  if (format === 'biopax') {
    return (
      <Fields settings={settings}>
        <Setting
          label="ATP, water and the like"
          name="ignoreUbiquitous"
          choices={{ false: 'link reactions', true: 'link no reactions' }}
          found={false}
        />
      </Fields>
    );
  }
  const isMatrix = format === 'matrix' || format === 'mtx';
  const orientations = isMatrix
    ? { false: 'rows to columns', true: 'columns to rows' }
    : { false: 'source to target', true: 'target to source' };
  const ofEdges = attributes && { none: 'none', ...asChoices(attributes.names) };
  const attributeField = (label: string, name: 'type' | 'weight'): JSX.Element | undefined =>
    ofEdges && (
      <Setting {...{ label, name }} choices={ofEdges} found={attributes[name] ?? 'none'} />
    );
  return (
    <Fields settings={settings}>
      {attributeField('Type or sign', 'type')}
      {attributeField('Weight', 'weight')}
      <Setting
        label="Direction"
        name="directed"
        choices={{ true: 'directed', false: 'undirected' }}
        found={result?.direction}
      />
      <Setting
        label="Orientation"
        name="transpose"
        choices={orientations}
        found={transposed ?? false}
      />
      <Setting
        label="Letter case"
        name="matchCase"
        choices={{ true: 'keeps names apart', false: 'is ignored' }}
      />
      {(roles?.weight ?? -1) >= 0 && (
        <Setting
          label="Weights are"
          name="pValues"
          choices={{ false: 'strengths', true: 'p-values' }}
        />
      )}
      {(format === 'matrix' || (roles?.weight ?? -1) >= 0) && (
        <Setting label="Decimal mark" name="decimal" choices={{ point: 'point', comma: 'comma' }} />
      )}
    </Fields>
  );
}

function signsOf({ signs }: ReadOptions): Map<string, string> {
  try {
    return parseSigns(signs);
  } catch {
    // The trial read reports the error.
    return new Map();
  }
}

/** A choice of sign for each type as the file spells it. */
export function SignFields({ detected, options, change }: Settings): JSX.Element | null {
  const types = (detected.types ?? []).filter(({ spelling }) => spelling !== '');
  if (types.length === 0) return null;
  const chosen = signsOf(options);
  const choose = (spelling: string, sign: string): void =>
    change({
      signs: [...chosen.set(spelling.toLowerCase(), sign)].map((pair) => pair.join('=')).join(','),
    });
  return (
    <details open={types.length <= 8}>
      <summary>Signs</summary>
      <div class="import-fields">
        {types.map(({ spelling, name }) => (
          <Choice
            key={spelling}
            label={`“${spelling}” is`}
            value={chosen.get(spelling.toLowerCase()) ?? (isSign(name) ? name : 'keep')}
            choices={{ ...asChoices(SIGNS), keep: 'a type of its own' }}
            onChange={(sign) => choose(spelling, sign)}
          />
        ))}
      </div>
    </details>
  );
}

/** A table that describes or renames the nodes. */
export function NodeFields({ result, ...settings }: Settings & Pick<Trial, 'result'>): JSX.Element {
  const { options, change } = settings;
  const names = { none: 'the network', ...asChoices(result?.textAttributes ?? []) };
  return (
    <Fields settings={settings}>
      <label class="field import-file">
        Table of node names or attributes
        <span class="button">{options.nodes ? nameOfInput(options.nodes) : 'Choose a file…'}</span>
        <input
          type="file"
          onChange={({ currentTarget }) =>
            change({ nodes: currentTarget.files![0], labels: undefined })
          }
        />
      </label>
      {options.nodes && (
        <>
          <Setting label="Names from" name="labels" choices={names} />
          <button class="link" onClick={() => change({ nodes: undefined, labels: undefined })}>
            Remove the table
          </button>
        </>
      )}
    </Fields>
  );
}
