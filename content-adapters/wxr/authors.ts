import { hasAddress } from '../../src/site/privacy.ts';
import type { SourceAuthor } from '../../src/site/source.ts';
import { slugify } from '../../src/site/text.ts';
import { assignUniqueIds } from '../shared/unique-ids.ts';
import { avatarHashOf } from './entry.ts';
import type { XmlRecord } from './xml-record.ts';

/** An export names authors by login, and version 1.0 does not define them. Their ids are final only after `finish`. */
export class Authors {
	readonly #byLogin = new Map<string, SourceAuthor>();

	named(login: string): SourceAuthor | undefined {
		if (!login) return undefined;
		// An address stays as it is, so that the site can tell that it is one.
		const author = this.#byLogin.get(login.toLowerCase()) ?? {
			id: 0,
			slug: hasAddress(login) ? login : slugify(login),
			isSlugFromLogin: true,
			name: login,
		};
		this.#byLogin.set(login.toLowerCase(), author);
		return author;
	}

	define(record: XmlRecord): void {
		const author = this.named(record.get('wp:author_login'));
		if (!author) return;
		const fullName = `${record.get('wp:author_first_name')} ${record.get('wp:author_last_name')}`.trim();
		author.id ||= record.id('wp:author_id') ?? 0;
		author.name =
			[record.get('wp:author_display_name'), fullName].find((name) => name && !hasAddress(name)) ?? author.name;
		author.avatarHash = avatarHashOf(record.get('wp:author_email'));
	}

	finish(): SourceAuthor[] {
		const authors = [...this.#byLogin.values()];
		assignUniqueIds(authors);
		return authors;
	}
}
