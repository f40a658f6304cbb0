import type { ServiceName } from './names';
import { NDEX_SERVICE } from './ndex';
import { OMNIPATH_SERVICE } from './omnipath';
import { PATHWAY_COMMONS_SERVICE } from './pathway-commons';
import type { Service } from './service';
import { STRING_SERVICE } from './string';

export const SERVICES: Record<ServiceName, Service> = {
  string: STRING_SERVICE,
  omnipath: OMNIPATH_SERVICE,
  ndex: NDEX_SERVICE,
  pathwaycommons: PATHWAY_COMMONS_SERVICE,
};

/** The two parts of an input such as `string:TP53,MDM2`. */
export function partsOfInput(input: string): { service: Service; text: string } {
  const colon = input.indexOf(':');
  return {
    service: SERVICES[input.slice(0, colon).toLowerCase() as ServiceName],
    text: input.slice(colon + 1).trim(),
  };
}
