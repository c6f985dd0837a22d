import { builtInExtensions } from '../../src/extensions/built-in.ts';
import { Restrictions } from '../../src/extensions/restrictions.ts';
import { siteHostOf } from '../../src/http/hosts.ts';
import type { AdapterContext } from '../../src/site/adapter.ts';
import { TERM_LISTER } from '../../src/site/listed-terms.ts';
import { parseUrl } from '../../src/site/paths.ts';
import { isPublished } from '../../src/site/privacy.ts';
import { reading } from '../../src/site/reading.ts';
import { escapeRegExp } from '../../src/site/redirects/rule.ts';
import type { Settings } from '../../src/site/settings-model.ts';
import type {
	SourceAuthor,
	SourceComment,
	SourceEntry,
	SourceMedia,
	SourceSite,
	SourceTerm,
} from '../../src/site/source.ts';
import type { SourceExtension } from '../../src/site/source-rules.ts';
import { toBytes } from '../../src/values/byte-text.ts';
import { addTo, remembered } from '../../src/values/collections.ts';
import { hashOf } from '../../src/values/hash.ts';
import { defineStored, type Stored } from '../../src/values/stored-fields.ts';
import { assignUniqueIds } from '../shared/unique-ids.ts';
import { Authors } from './authors.ts';
import { type Definition, describeTypes } from './definitions.ts';
import { ExportFault } from './fault.ts';
import { readGlobalStyles } from './global-styles.ts';
import { guessTimeZone } from './guess-time-zone.ts';
import type { EntryItem, Item, MediaItem, Text } from './item.ts';
import { readMenus } from './menus.ts';
import { type RestrictedChoice, warnOfRestrictions } from './restricted.ts';
import { removeRestrictedBlocks } from './restricted-blocks.ts';
import { Terms } from './terms.ts';
import type { XmlRecord } from './xml-record.ts';

interface Collected {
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
	/** What `readItem` is to look for. */
	readonly patterns: readonly RegExp[];
	/** Matches the bytes of any text that the rules for whole entries look for. */
	readonly #marked: RegExp;
	readonly #warn: AdapterContext['warn'];
	readonly #restricted: RestrictedChoice | undefined;
	readonly #extensions: readonly SourceExtension[];
	readonly #rules: Restrictions;
	readonly #channel = new Map<string, string>();
	readonly #homes = new Set<string>();
	readonly #terms = new Terms();
	readonly #authors = new Authors();
	readonly #items = new Map<string, Collected>();
	readonly #media = new Map<number, SourceMedia>();
	readonly #images: Pick<Settings, 'logo' | 'icon'> = {};
	readonly #unreadablePlugins = new Set<string>();
	/** For each value of an item's `matches`, the patterns that do not match. */
	readonly #lacking = new Map<number, string[]>();
	#withoutStatus = 0;

	constructor({ warn, extensions = builtInExtensions() }: AdapterContext, restricted: RestrictedChoice | undefined) {
		this.#extensions = extensions;
		this.#rules = new Restrictions(extensions);
		this.#restricted = restricted;
		this.#marked = new RegExp(this.#rules.markers.map((it) => escapeRegExp(toBytes(it))).join('|'));
		this.patterns = [this.#rules.suspect, this.#marked, TERM_LISTER];
		this.#warn = warn;
	}

	/** It tells sites apart, once the header has been read. */
	get siteName(): string {
		return this.#channel.get('wp:base_blog_url') ?? this.#channel.get('link') ?? '';
	}

	/** Takes an element of the channel that is no item. */
	add(record: XmlRecord): void {
		const { name } = record;
		const text = record.text.trim();
		if (name === 'wp:wxr_version' && !/^1\.\d+$/.test(text)) {
			throw new ExportFault(
				`has the export version ${JSON.stringify(text.slice(0, 20))}, and only 1.0 to 1.2 are known`,
			);
		}
		if (name === 'wp:base_blog_url' && text) this.#homes.add(siteOf(text));
		if (name === 'wp:author' || name === 'wp:wp_author') this.#authors.define(record);
		else if (record.children.length > 0) this.#terms.define(record);
		else if (text && !this.#channel.has(name)) this.#channel.set(name, text);
	}

	/** `place` says where one of the item's texts is kept. */
	addItem(item: Item, place: (text: Text) => Stored): void {
		if ('entry' in item) this.#addEntry(item, place);
		else this.#addMedia(item);
	}

	#addMedia({ media, setting }: MediaItem): void {
		if (media) this.#media.set(media.id, media);
		if (media && setting) this.#images[setting] = Math.max(media.id, this.#images[setting] ?? 0);
	}

	#addEntry(item: EntryItem, place: (text: Text) => Stored): void {
		const entry = item.entry as SourceEntry;
		const { meta = {} } = entry;
		const lacks = remembered(this.#lacking, item.matches, (bits) =>
			this.patterns.flatMap(({ source }, index) => (bits & (1 << index) ? [] : source)),
		);
		const { bytes, start, length } = place(item.content);
		defineStored(entry, 'content', { bytes, start, length, digest: item.digest, lacks });
		for (const [key, text] of item.longMeta) defineStored(meta, key, { ...place(text), isMeta: true });

		const isChecked = isPublished(entry) && this.#restricted !== 'publish';
		const holds = (text: string): boolean => !lacks.includes(this.#marked.source) && entry.content.includes(text);
		const heldFor = isChecked ? reading(entry, () => this.#rules.ofEntry(meta, holds)) : undefined;
		const unreadablePlugin = isChecked ? this.#rules.unreadable(entry.type ?? '', holds) : undefined;
		if (heldFor) entry.status = 'private';
		if (unreadablePlugin) this.#unreadablePlugins.add(unreadablePlugin);
		if (item.lacksStatus) this.#withoutStatus++;
		// Parts can overlap. Then the copy that was changed last counts, also if it is no longer published.
		const key = entry.id ? `${entry.id} ${entry.type} ${entry.guid ?? entry.slug}` : String(this.#items.size);
		const earlier = this.#items.get(key)?.entry.modified;
		if (earlier && entry.modified && earlier > entry.modified) return;
		for (const [comment, text] of item.comments) defineStored(comment, 'content', place(text));
		this.#items.set(key, {
			entry,
			author: this.#authors.named(item.creator),
			terms: item.terms.map((term) => this.#terms.named(...term)),
			comments: item.comments.map(([comment]) => comment as SourceComment),
			heldFor,
			mayHideBlocks: isChecked && !heldFor && !lacks.includes(this.#rules.suspect.source),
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

	/** Takes the blocks for members out of the entries, and tells of all that is held back. It gives the entries that lost any. */
	#restrict(items: readonly Collected[], site: Parameters<typeof removeRestrictedBlocks>[1]): SourceEntry[] {
		const suspects = items.flatMap(({ entry, mayHideBlocks }) => (mayHideBlocks ? entry : []));
		const blocks = removeRestrictedBlocks(suspects, site, this.#rules);
		const entries = new Map<string, SourceEntry[]>();
		for (const { entry, heldFor } of items) if (heldFor) addTo(entries, heldFor, entry);
		const heldBack = { entries, blocks, unreadablePlugins: this.#unreadablePlugins };
		if (this.#restricted === undefined) warnOfRestrictions(heldBack, this.#warn);
		return [...blocks.values()].flat();
	}

	/**
	 * `definitions` are those of types and taxonomies that came beside the export. The `digest` is of all that the export's
	 * text does not decide alone: what came of those, of the extensions' rules and of the clock.
	 */
	finish(definitions: readonly Definition[]): { site: SourceSite; digest: string } {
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
		const cut = this.#restrict(items, { entries, media, timeZone });
		const ownTerms = terms.filter(({ taxonomy }) => taxonomy !== 'nav_menu');
		const site = {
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
		const decided = [
			{ ...site, entries: undefined, media: undefined, comments: undefined },
			items.flatMap(({ heldFor }, index) => (heldFor ? index : [])),
			cut.map(({ id, content, meta }) => [id, hashOf(content, 32), meta?.footnotes]),
			media.filter(({ link }) => link === undefined).map(({ id }) => id),
		];
		return { site, digest: hashOf(JSON.stringify(decided), 32) };
	}
}

/** The sites of a multisite may share a host, so the folder counts too. */
function siteOf(home: string): string {
	const url = parseUrl(home);
	return (url?.host ? siteHostOf(url) + url.pathname : home).replace(/\/$/, '');
}
