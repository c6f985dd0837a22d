/** Reads the public page of each of our pages, or one like it. */
import type { Diagnostic } from '../../../../src/errors/diagnostic.ts';
import { type PublicDocument, readDocument, shownEntryId } from '../../../../src/recover/frame/document.ts';
import { findRegions, type Regions } from '../../../../src/recover/frame/regions.ts';
import { inLanguage } from '../../../../src/site/languages.ts';
import { pathKey, toPath } from '../../../../src/site/paths.ts';
import type { PublicAnswer, PublicFailure, PublicSite } from '../../../../src/site/public-site.ts';
import { languageAt, linkInLanguage } from '../../../../src/site/read-languages.ts';
import { type Planned, requestOf } from '../../planned.ts';
import type { OpenSite } from '../../project.ts';
import { createAddresses } from './addresses.ts';
import type { FurtherPages } from './further-pages.ts';
import { noPages, staleCopy } from './messages.ts';

export interface PublicPage {
	document: PublicDocument;
	url: string;
	regions: Regions;
	diagnostics: Diagnostic[];
}

/** Stands for the address of the 404 page. */
const NOT_FOUND = '404';

export class PublicPages {
	readonly #open: OpenSite;
	readonly #site: PublicSite;
	readonly #further: FurtherPages;
	readonly #addressOf: (planned: Planned) => string | undefined;
	/** A rendering that calls it is made again when the page has changed. */
	readonly #dependOn: (url: string) => Promise<unknown>;

	constructor(open: OpenSite, site: PublicSite, further: FurtherPages) {
		this.#open = open;
		this.#site = site;
		this.#further = further;
		this.#addressOf = createAddresses(open);
		this.#dependOn = open.environment.inputs.track('borrowed.page', async (url: string) => {
			const answer = await this.#ask(url);
			return typeof answer === 'string' ? answer : [answer.url, answer.digest, answer.isStale];
		});
	}

	/** Where WordPress would serve it. */
	addressOf(planned: Planned): string | undefined {
		if (planned.kind === 'not-found') return NOT_FOUND;
		const further = this.#further.found.get(planned.path);
		return further?.planned === planned ? further.url : this.#addressOf(planned);
	}

	/** The page that WordPress shows for this one of ours. */
	async own(planned: Planned): Promise<PublicPage | PublicFailure> {
		const address = this.addressOf(planned);
		const page = address ? await this.#read(address) : 'absent';
		if (typeof page === 'string' || !address || address === NOT_FOUND) return page;
		if (planned.kind === 'search') return page.document.bodyClasses.includes('home') ? 'absent' : page;
		// A plugin may redirect it to a login form, or to any other page.
		const id = shownEntryId(page.document);
		const [asked, served] = [address, page.url].map((it) => pathKey(toPath(new URL(it).pathname)));
		const isResolved = id === undefined && address.includes('?');
		const isSame =
			asked === served ||
			planned.path === '/' ||
			requestOf(planned, this.#open.engine.site).isFront ||
			isResolved ||
			(planned.kind === 'entry' && id === planned.object.id);
		return isSame ? page : 'absent';
	}

	/** A page whose header and footer will do for one that WordPress does not have. */
	async like(planned?: Planned, path = planned?.path ?? '/'): Promise<PublicPage> {
		for (const other of this.#othersLike(planned)) {
			const page = await this.own(other);
			if (typeof page !== 'string') return page;
		}
		const { site } = this.#open.engine;
		const { home } = site.settings;
		// The 404 page is known only in the default language.
		const language = planned?.object?.language ?? languageAt(path, site.settings)?.tag;
		if (language && language !== site.settings.language) {
			const front = await this.#read(linkInLanguage(`${home}/`, inLanguage(site, language).settings));
			if (typeof front !== 'string') return front;
		}
		// No menu marks the 404 page, and it has little CSS of its own.
		const notFound = await this.#read(NOT_FOUND);
		if (typeof notFound !== 'string' && notFound.regions.header) return notFound;
		const front = await this.#read(`${home}/`);
		if (typeof front !== 'string') return front;
		if (typeof notFound !== 'string') return notFound;
		throw noPages(home, front);
	}

	#othersLike(planned: Planned | undefined): Planned[] {
		if (planned?.kind === 'archive')
			return planned.page > 1 ? [{ ...planned, page: 1, path: planned.object.path }] : [];
		if (planned?.kind !== 'entry') return [];
		const site = inLanguage(this.#open.engine.site, planned.object.language);
		const { id, type } = planned.object;
		const exclude = [id, site.settings.frontPage ?? 0, site.settings.postsPage ?? 0];
		const { posts } = site.query({ type, exclude, limit: 2 });
		return posts.map((post) => ({ kind: 'entry', path: post.path, page: 1, object: post, index: 0 }));
	}

	#ask(address: string): Promise<PublicAnswer> {
		return address === NOT_FOUND ? this.#site.notFoundPage() : this.#site.page(address);
	}

	async #read(address: string): Promise<PublicPage | PublicFailure> {
		await this.#dependOn(address);
		const answer = await this.#ask(address);
		if (typeof answer === 'string') return answer;
		const document = readDocument(answer.body().toString());
		if (!document) return 'absent';
		const diagnostics = answer.isStale ? [staleCopy('page')] : [];
		return { document, url: answer.url, regions: findRegions(document.body), diagnostics };
	}
}
