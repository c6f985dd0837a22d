import { builtInExtensions } from '../../src/extensions/built-in.ts';
import { Restrictions } from '../../src/extensions/restrictions.ts';
import { siteHostOf } from '../../src/http/hosts.ts';
import type { AdapterContext } from '../../src/site/adapter.ts';
import { parseUrl } from '../../src/site/paths.ts';
import { isPublished } from '../../src/site/privacy.ts';
import type {
	Settings,
	SourceAuthor,
	SourceComment,
	SourceEntry,
	SourceMedia,
	SourceSite,
	SourceTerm,
} from '../../src/site/source.ts';
import { reading, type SourceExtension } from '../../src/site/source-rules.ts';
import { toBytes } from '../../src/values/byte-text.ts';
import { addTo } from '../../src/values/collections.ts';
import { assignUniqueIds } from '../shared/unique-ids.ts';
import { readAttachment } from './attachment.ts';
import { Authors } from './authors.ts';
import { ContentStore } from './content-store.ts';
import { type Definition, describeTypes } from './definitions.ts';
import { readComments, readEntry } from './entry.ts';
import { ExportFault } from './fault.ts';
import { readGlobalStyles } from './global-styles.ts';
import { guessTimeZone } from './guess-time-zone.ts';
import { readMenus } from './menus.ts';
import { readMeta } from './meta.ts';
import { type RestrictedChoice, warnOfRestrictions } from './restricted.ts';
import { removeRestrictedBlocks } from './restricted-blocks.ts';
import { Terms } from './terms.ts';
import type { XmlRecord } from './xml-record.ts';

/** The settings that an upload was cropped for. */
const CONTEXTS = new Map<unknown, 'logo' | 'icon'>([
	['custom-logo', 'logo'],
	['site-icon', 'icon'],
]);

interface Item {
	entry: SourceEntry;
	author: SourceAuthor | undefined;
	terms: SourceTerm[];
	comments: SourceComment[];
	/** The plugin for which a published entry is held back. */
	heldFor: string | undefined;
	mayHideBlocks: boolean;
}

/** Gathers the records of an export's files into one site. */
export class Collector {
	readonly #warn: AdapterContext['warn'];
	readonly #contents: ContentStore;
	readonly #restricted: RestrictedChoice | undefined;
	readonly #extensions: readonly SourceExtension[];
	readonly #rules: Restrictions;
	readonly #channel = new Map<string, string>();
	readonly #homes = new Set<string>();
	readonly #terms = new Terms();
	readonly #authors = new Authors();
	readonly #items = new Map<string, Item>();
	readonly #media = new Map<number, SourceMedia>();
	readonly #images: Pick<Settings, 'logo' | 'icon'> = {};
	readonly #unreadablePlugins = new Set<string>();
	#withoutStatus = 0;

	constructor(
		{ warn, cacheDir, extensions = builtInExtensions() }: AdapterContext,
		restricted: RestrictedChoice | undefined,
	) {
		this.#extensions = extensions;
		this.#rules = new Restrictions(extensions);
		this.#restricted = restricted;
		this.#contents = new ContentStore(cacheDir);
		this.#warn = warn;
	}

	add(record: XmlRecord): void {
		const { name } = record;
		const text = record.text.trim();
		if (name === 'wp:wxr_version' && !/^1\.\d+$/.test(text)) {
			throw new ExportFault(
				`has the export version ${JSON.stringify(text.slice(0, 20))}, and only 1.0 to 1.2 are known`,
			);
		}
		if (name === 'wp:base_blog_url' && text) this.#homes.add(siteOf(text));
		if (name === 'item') this.#addItem(record);
		else if (name === 'wp:author' || name === 'wp:wp_author') this.#authors.define(record);
		else if (record.children.length > 0) this.#terms.define(record);
		else if (text && !this.#channel.has(name)) this.#channel.set(name, text);
	}

	#addItem(record: XmlRecord): void {
		if (record.get('wp:post_type') === 'attachment') {
			const meta = readMeta(record);
			const media = readAttachment(record, meta);
			const setting = CONTEXTS.get(meta._wp_attachment_context);
			if (media) this.#media.set(media.id, media);
			if (media && setting) this.#images[setting] = Math.max(media.id, this.#images[setting] ?? 0);
			return;
		}
		const meta = readMeta(record, this.#contents);
		const fields = readEntry(record, meta);
		const content = record.bytesOf('content:encoded');
		const isChecked = isPublished(fields) && this.#restricted !== 'publish';
		const holds = (text: string): boolean => content.includes(toBytes(text));
		const heldFor = isChecked ? reading(fields, () => this.#rules.ofEntry(meta, holds)) : undefined;
		const unreadablePlugin = isChecked ? this.#rules.unreadable(fields.type ?? '', holds) : undefined;
		if (heldFor) fields.status = 'private';
		if (unreadablePlugin) this.#unreadablePlugins.add(unreadablePlugin);
		if (!record.get('wp:status')) this.#withoutStatus++;
		// Parts can overlap. Then the copy that was changed last counts, also if it is no longer published.
		const key = fields.id
			? `${fields.id} ${fields.type} ${record.get('guid') || fields.slug}`
			: String(this.#items.size);
		const earlier = this.#items.get(key)?.entry.modified;
		if (earlier && fields.modified && earlier > fields.modified) return;
		const entry = this.#contents.give(fields, content);
		const author = this.#authors.named(record.get('dc:creator'));
		this.#items.set(key, {
			entry,
			author,
			terms: this.#terms.of(record),
			comments: readComments(record, this.#contents),
			heldFor,
			mayHideBlocks: isChecked && !heldFor && this.#rules.suspect.test(content),
		});
	}

	#home(entries: readonly SourceEntry[]): string | undefined {
		const stated = ['wp:base_blog_url', 'link'].map((name) => this.#channel.get(name));
		const linked = parseUrl(entries.find(({ link }) => link)?.link ?? '')?.origin;
		const site = this.#channel.get('wp:base_site_url');
		const guesses = linked && !site?.startsWith(linked) ? [linked, site] : [site];
		return [...stated, ...guesses].find((url) => url && /^https?:\/\//.test(url))?.replace(/\/$/, '');
	}

	#warnOfOddities(): void {
		if (this.#homes.size > 1) {
			this.#warn(
				`The exports come from different sites (${[...this.#homes].join(', ')}), so their ids may be confused.`,
				'Give only the parts of one export.',
			);
		}
		if (this.#withoutStatus > 0) {
			this.#warn(
				`Items with no <wp:status> (${this.#withoutStatus}) count as drafts.`,
				'Give the status "publish" to those that are public.',
			);
		}
	}

	/** Takes the blocks for members out of the entries, and tells of all that is held back. */
	#restrict(items: readonly Item[], site: Parameters<typeof removeRestrictedBlocks>[1]): void {
		const suspects = items.flatMap(({ entry, mayHideBlocks }) => (mayHideBlocks ? entry : []));
		const blocks = removeRestrictedBlocks(suspects, site, this.#rules);
		if (this.#restricted !== undefined) return;
		const entries = new Map<string, SourceEntry[]>();
		for (const { entry, heldFor } of items) if (heldFor) addTo(entries, heldFor, entry);
		warnOfRestrictions({ entries, blocks, unreadablePlugins: this.#unreadablePlugins }, this.#warn);
	}

	/** `definitions` are those of types and taxonomies that came beside the export. */
	finish(definitions: readonly Definition[]): SourceSite {
		this.#warnOfOddities();
		const terms = this.#terms.finish();
		const authors = this.#authors.finish();
		const items = [...this.#items.values()];
		const media = [...this.#media.values()];
		const all = items.map(({ entry, author, terms }) =>
			Object.assign(entry, { author: author?.id, terms: terms.map(({ id }) => id) }),
		);
		const entries = all.filter(({ type }) => type !== 'nav_menu_item');
		const menuItems = all.filter(({ type }) => type === 'nav_menu_item');
		assignUniqueIds([...entries, ...menuItems], media);
		const comments = items.flatMap(({ entry, comments }) =>
			comments.map((comment) => Object.assign(comment, { entry: entry.id ?? 0 })),
		);
		assignUniqueIds(comments);
		const home = this.#home(entries);
		const timeZone = guessTimeZone(entries);
		this.#restrict(items, { entries, media, timeZone });
		const ownTerms = terms.filter(({ taxonomy }) => taxonomy !== 'nav_menu');
		return {
			settings: {
				title: this.#channel.get('title'),
				tagline: this.#channel.get('description'),
				language: this.#channel.get('language'),
				home,
				timeZone,
				...this.#images,
			},
			entries,
			terms: ownTerms,
			...describeTypes(entries, ownTerms, definitions, this.#extensions),
			authors,
			media,
			comments,
			menus: readMenus(menuItems, terms, home),
			theme: readGlobalStyles(entries, terms, this.#warn),
		};
	}
}

/** The sites of a multisite may share a host, so the folder counts too. */
function siteOf(home: string): string {
	const url = parseUrl(home);
	return (url?.host ? siteHostOf(url) + url.pathname : home).replace(/\/$/, '');
}
