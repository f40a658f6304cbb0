import type { JSX } from 'preact';
import { counted } from '../../core/wording';
import { geneNamesIn } from '../../services/genes';
import { SERVICE_NAMES, type ServiceName } from '../../services/names';
import { OMNIPATH_DATASETS } from '../../services/omnipath';
import { SERVICES } from '../../services/services';
import { SPECIES } from '../../services/species';
import { Choice, Switch } from '../panel/fields';
import { type ServiceForm, speciesAt } from './form';

interface Props {
  form: ServiceForm;
  change: (change: Partial<ServiceForm>) => void;
}

const CONFIDENCES = {
  0.15: 'Low, 0.15',
  0.4: 'Medium, 0.4',
  0.7: 'High, 0.7',
  0.9: 'Highest, 0.9',
};

const FOR_GENES: Record<ServiceName, string> = {
  string: 'Physical and functional associations of proteins, each with a score.',
  omnipath:
    'Signalling and regulation, with direction and sign. With no genes, you get the whole dataset. Expect a download link: OmniPath may not answer web pages.',
  ndex: 'Lists the shared networks that hold these genes, in any species.',
  pathwaycommons: 'Typed relations from curated human pathways.',
};
const FOR_PATHWAYS = {
  pathwaycommons: 'Human pathways from Reactome and other databases.',
  ndex: 'Networks that authors and databases have shared, in any species.',
};

const titlesOf = (names: readonly ServiceName[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, SERVICES[name].title]));

const AS_TYPED = {
  spellcheck: false,
  autocapitalize: 'off',
  autocomplete: 'off',
  autofocus: true,
} as const;

/** A species that the database lacks stays chosen, and says so: another must not take its place unseen. */
function SpeciesChoice({ form, change }: Props): JSX.Element {
  const choices = Object.fromEntries(
    speciesAt(form.geneService).map(({ key, title }) => [key, title]),
  );
  if (form.geneService === 'string') choices.other = 'Another…';
  choices[form.species] ??=
    `${SPECIES.find(({ key }) => key === form.species)?.title ?? 'Another'} (not there)`;
  return (
    <Choice
      label="Species"
      value={form.species}
      choices={choices}
      onChange={(species) => change({ species })}
    />
  );
}

export function GeneFields({ form, change }: Props): JSX.Element {
  const { geneService: service, confidence, datasets } = form;
  const count = geneNamesIn(form.genes).length;
  return (
    <>
      <label class="field">
        <span>
          Gene names
          <span class="figure">{count > 0 && counted(count, 'name')}</span>
        </span>
        <textarea
          {...AS_TYPED}
          rows={3}
          placeholder="Type or paste them, such as TP53, MDM2, ATM"
          value={form.genes}
          onInput={({ currentTarget }) => change({ genes: currentTarget.value })}
        />
      </label>
      <div class="service-choices">
        <Choice
          label="Database"
          value={service}
          choices={titlesOf(SERVICE_NAMES)}
          onChange={(name) => change({ geneService: name as ServiceName })}
        />
        {service !== 'ndex' && <SpeciesChoice form={form} change={change} />}
        {service === 'string' && form.species === 'other' && (
          <label class="field">
            NCBI taxon number
            <input
              type="text"
              inputMode="numeric"
              value={form.taxon}
              onInput={({ currentTarget }) => change({ taxon: currentTarget.value })}
            />
          </label>
        )}
        {service === 'string' && (
          <Choice
            label="Least confidence"
            value={String(confidence)}
            choices={
              confidence in CONFIDENCES
                ? CONFIDENCES
                : { ...CONFIDENCES, [confidence]: String(confidence) }
            }
            onChange={(score) => change({ confidence: Number(score) })}
          />
        )}
        {service === 'omnipath' && (
          <Choice
            label="Dataset"
            value={datasets}
            choices={
              datasets in OMNIPATH_DATASETS
                ? OMNIPATH_DATASETS
                : { ...OMNIPATH_DATASETS, [datasets]: datasets }
            }
            onChange={(chosen) => change({ datasets: chosen })}
          />
        )}
      </div>
      <p class="faint">{FOR_GENES[service]}</p>
      {service !== 'ndex' &&
        (count === 1 ? (
          <p class="faint">A single gene comes with its partners.</p>
        ) : (
          <Switch
            label="Add their partners"
            value={form.partners}
            onChange={(partners) => change({ partners })}
          />
        ))}
    </>
  );
}

export function PathwayFields({ form, change }: Props): JSX.Element {
  const { pathwayService: service } = form;
  return (
    <>
      <div class="service-search">
        <label class="field">
          Pathway name, or its {service === 'ndex' ? 'UUID' : 'URI'}
          <input
            {...AS_TYPED}
            type="text"
            placeholder="Such as apoptosis"
            value={form.words}
            onInput={({ currentTarget }) => change({ words: currentTarget.value })}
          />
        </label>
        <Choice
          label="Database"
          value={service}
          choices={titlesOf(['pathwaycommons', 'ndex'])}
          onChange={(name) => change({ pathwayService: name as typeof service })}
        />
      </div>
      <p class="faint">{FOR_PATHWAYS[service]}</p>
    </>
  );
}
