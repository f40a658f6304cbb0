import { isObject } from '../../formats/syntax/json';
import { type ServiceSettings, SETTINGS_FILE } from '../../services/options';
import { embeddedMark } from '../share/embedded';

/**
 * The site's settings. They never come from the page's address, so a link cannot redirect names.
 * Without the file, as in an exported page, the public addresses hold.
 */
export async function siteSettings(): Promise<ServiceSettings> {
  if (embeddedMark) return {};
  const response = await fetch(SETTINGS_FILE);
  if (response.status === 404) return {};
  const settings: unknown = await response.json();
  if (!response.ok || !isObject(settings)) throw new Error(`${SETTINGS_FILE} holds no settings.`);
  const { services, timeout } = settings as ServiceSettings;
  return { services, timeout };
}
