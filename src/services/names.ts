// This file is in the page's first script, so it imports nothing.

export const SERVICE_NAMES = ['string', 'omnipath', 'ndex', 'pathwaycommons'] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

const PREFIX = new RegExp(`^(${SERVICE_NAMES.join('|')}):`, 'i');

/** Whether an input asks a service, as `string:TP53,MDM2` does. */
export function namesService(input: unknown): input is string {
  return typeof input === 'string' && PREFIX.test(input);
}
