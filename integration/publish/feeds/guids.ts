import { decodeHTMLStrict } from 'entities';
import { escapeUrl } from '../../../src/theme/wordpress/escape-url.ts';
import type { OpenSite } from '../project.ts';

/** The function gives an entry's id as a reader of WordPress's feed has it, so that no subscriber gets a post twice. */
export function guidReader({ source, engine: { site } }: OpenSite): (id: number) => string {
	const entries = new Map(source.entries.map((entry) => [entry.id, entry]));
	return (id) => {
		const { guid, link } = entries.get(id) ?? {};
		// `the_guid` prints nothing of one with an unknown scheme, such as Blogger's, and readers then go by the link.
		const known = guid && (decodeHTMLStrict(escapeUrl(guid)) || link);
		return known || `${site.settings.home}/?p=${id}`;
	};
}
