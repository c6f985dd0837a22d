/** What the public pages of a live site show. Each is parsed once, and again only when it has changed. */
import { openRecords, type Records } from '../../../src/cache/store.ts';
import { readDocument } from '../../../src/recover/frame/document.ts';
import { type PageEntry, type PageSubject, readEntry, subjectOf } from '../../../src/recover/frame/shown-entry.ts';
import type { PublicCopy, PublicFailure, PublicSite } from '../../../src/site/public-site.ts';

interface Reading {
	subject: PageSubject;
	/** There is none behind a password. */
	entry?: PageEntry;
	/** Its canonical URL, and its feeds without their ending. */
	ownLinks: string[];
}

export type ShownPage = Reading & { copy: PublicCopy };

function read(html: string): Reading {
	const document = readDocument(html);
	if (!document) return { subject: { kind: 'other' }, ownLinks: [] };
	const subject = subjectOf(document);
	const links = document.head.filter((it) => it.matches('link[rel=canonical], link[type="application/rss+xml"]'));
	return {
		subject,
		entry: subject.kind === 'entry' && !subject.hasPassword ? readEntry(document, subject.id) : undefined,
		ownLinks: links.map(({ attributes: { href = '' } }) => href.replace(/(?<=\/)feed\/?$/, '')),
	};
}

export class ShownPages {
	/** The site did not answer for some, and their last copies were read. */
	isStale = false;
	readonly #site: PublicSite;
	readonly #records: Records<{ digest: string; reading: Reading }>;

	constructor(site: PublicSite, cacheDir: string) {
		this.#site = site;
		this.#records = openRecords(cacheDir, 'pageReadings');
	}

	async get(url: string, version?: string): Promise<ShownPage | PublicFailure> {
		const copy = await this.#site.page(url, version);
		if (typeof copy === 'string') return copy;
		this.isStale ||= copy.isStale === true;
		const known = this.#records.get(url);
		if (known?.digest === copy.digest) return { ...known.reading, copy };
		const reading = read(copy.body().toString());
		this.#records.set(url, { digest: copy.digest, reading });
		return { ...reading, copy };
	}
}
