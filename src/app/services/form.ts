import { geneNamesIn } from '../../services/genes';
import type { ServiceName } from '../../services/names';
import { isUuid } from '../../services/ndex';
import { datasetsAndGenes, OMNIPATH_TAXA } from '../../services/omnipath';
import type { ServiceOptions } from '../../services/options';
import { isPathwayUri } from '../../services/pathway-commons';
import { USUAL_CONFIDENCE } from '../../services/retrieve';
import type { PathwaySearchOptions } from '../../services/search';
import { partsOfInput } from '../../services/services';
import { SPECIES, type Species, speciesOf } from '../../services/species';

/** What the user has entered. */
export interface ServiceForm {
  mode: 'genes' | 'pathway';
  genes: string;
  words: string;
  geneService: ServiceName;
  pathwayService: 'pathwaycommons' | 'ndex';
  /** A key of `SPECIES`, or `other` for `taxon`. */
  species: string;
  taxon: string;
  /** OmniPath's, between commas. */
  datasets: string;
  confidence: number;
  partners: boolean;
}

export const EMPTY_FORM: ServiceForm = {
  mode: 'genes',
  genes: '',
  words: '',
  geneService: 'string',
  pathwayService: 'pathwaycommons',
  species: 'human',
  taxon: '',
  datasets: 'omnipath',
  confidence: USUAL_CONFIDENCE,
  partners: false,
};

export type FormRequest =
  { input: string; options: ServiceOptions } | { words: string; options: PathwaySearchOptions };

export function serviceIn(form: ServiceForm): ServiceName {
  return form.mode === 'genes' ? form.geneService : form.pathwayService;
}

export function speciesAt(service: ServiceName): readonly Species[] {
  if (service === 'string') return SPECIES;
  return SPECIES.filter(({ taxon }) =>
    service === 'omnipath' ? OMNIPATH_TAXA.includes(taxon) : taxon === 9606,
  );
}

/** What the button would send. Null while there is nothing to send. */
export function requestIn(form: ServiceForm): FormRequest | null {
  const service = serviceIn(form);
  if (form.mode === 'pathway') {
    const words = form.words.trim();
    if (!words) return null;
    const isAddress = service === 'ndex' ? isUuid(words) : isPathwayUri(words);
    return isAddress
      ? { input: `${service}:${words}`, options: {} }
      : { words, options: { in: form.pathwayService } };
  }
  const names = [...(service === 'omnipath' ? [form.datasets] : []), ...geneNamesIn(form.genes)];
  if (names.length === 0) return null;
  if (service === 'ndex') return { words: names.join(' '), options: { in: service, genes: true } };
  const species = form.species === 'other' ? form.taxon : form.species;
  if (!species) return null;
  const confidence = service === 'string' ? form.confidence : undefined;
  // Beside genes, OmniPath's usual dataset goes without saying.
  if (names.length > 1 && names[0] === 'omnipath') names.shift();
  return {
    input: `${service}:${names.join()}`,
    options: { species, confidence, partners: form.partners },
  };
}

function speciesFields(given: ServiceOptions['species']): Partial<ServiceForm> {
  try {
    const species = speciesOf(given);
    return SPECIES.includes(species)
      ? { species: species.key }
      : { species: 'other', taxon: species.key };
  } catch {
    return { species: 'other', taxon: String(given) };
  }
}

/** The form that asks for an input such as `string:TP53,MDM2`. The options come from a link, unchecked. */
export function formOf(
  input: string,
  { species, partners, confidence }: ServiceOptions,
): ServiceForm {
  const { service, text } = partsOfInput(input);
  const { name } = service;
  if (name === 'ndex' || (name === 'pathwaycommons' && isPathwayUri(text)))
    return { ...EMPTY_FORM, mode: 'pathway', pathwayService: name, words: text };
  const names = geneNamesIn(text);
  const { datasets, genes } =
    name === 'omnipath' ? datasetsAndGenes(names) : { datasets: ['omnipath'], genes: names };
  const score = Number(confidence);
  return {
    ...EMPTY_FORM,
    ...speciesFields(species),
    geneService: name,
    genes: genes.join(', '),
    datasets: datasets.join(),
    partners: partners === true,
    confidence: score >= 0 && score <= 1 ? score : USUAL_CONFIDENCE,
  };
}
