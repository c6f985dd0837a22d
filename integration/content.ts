import type { Entry } from '../src/extensions/views.ts';
import type { EntryFilter } from './publish/host.ts';
import type { SiteInfo } from './publish/types.ts';
import { ask } from './runtime/bridge.ts';
import { currentLanguage } from './runtime/current-request.ts';

/** The published entries, newest first. */
export function getEntries(filter: EntryFilter = {}): Promise<Entry[]> {
	return ask('entries', filter);
}

/** The site's name, language and menus. They are those of `language`, such as `fr` or `fr-FR`, or in a layout those of its page. */
export async function getSite(filter: { language?: string } = {}): Promise<SiteInfo> {
	return structuredClone((await ask('chrome', filter.language ?? currentLanguage())).site);
}
