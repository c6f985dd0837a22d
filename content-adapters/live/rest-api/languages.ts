/** The REST API of a site with several languages, whose lists may hold only one at a time. */

import type { SourceLanguage } from '../../../src/site/language-model.ts';
import type { LanguageFields } from '../../../src/site/multilingual/assign.ts';
import type { LanguageRules } from '../../../src/site/multilingual/live-rules.ts';
import { groupBy, remembered } from '../../../src/values/collections.ts';
import { byId, ids, type Row } from '../connection/values.ts';

type InLanguage = Record<string, string>;

export class ApiLanguages {
	/** The name of the plugin's extension. */
	readonly plugin: string;
	readonly rules: LanguageRules;
	/** The default first. */
	readonly all: readonly SourceLanguage[];
	/** By route and id, the languages whose lists had a record. */
	readonly #listedIn = new Map<string, Map<number, string[]>>();

	constructor(plugin: string, rules: LanguageRules, all: readonly SourceLanguage[]) {
		this.plugin = plugin;
		this.rules = rules;
		this.all = all;
	}

	query(slug: string): InLanguage {
		return { [this.rules.parameter]: slug };
	}

	/** Joins the lists of all languages. A record that several have is as the first gives it. */
	async readList(route: string, read: (query: InLanguage) => Promise<Row[]>): Promise<Row[]> {
		const lists = await Promise.all(this.all.map(({ slug }) => read(this.query(slug))));
		const known = remembered(this.#listedIn, route, () => new Map<number, string[]>());
		const rows = lists.flatMap((list, index) => list.map((row) => ({ row, slug: this.all[index]?.slug ?? '' })));
		return [...groupBy(rows, ({ row }) => [row.id])]
			.flatMap(([id, copies]) => {
				if (!known.has(id))
					known.set(
						id,
						copies.map(({ slug }) => slug),
					);
				return copies[0]?.row ?? [];
			})
			.sort(byId);
	}

	/** Asks for each record in the language that listed it. One that no list had is looked for in all. */
	async readByIds(
		route: string,
		wanted: readonly number[],
		read: (query: InLanguage, ids: number[]) => Promise<Row[]>,
	): Promise<Row[]> {
		const known = this.#listedIn.get(route);
		const found = new Map<number, Row>();
		for (const { slug } of this.all) {
			const own = wanted.filter((id) => !found.has(id) && (known?.get(id)?.[0] ?? slug) === slug);
			for (const row of await read(this.query(slug), own)) found.set(row.id, row);
		}
		return [...found.values()].sort(byId);
	}

	/** What the lists and the plugin's fields tell of a record. One that every language lists has none. */
	fieldsOf(route: string, row: Row): LanguageFields {
		const { language: named, translations } = this.rules.readRow?.(row) ?? {};
		const listed = this.#listedIn.get(route)?.get(row.id);
		if (listed?.length === this.all.length && !translations?.length) return {};
		const language = listed?.[0] ?? named;
		if (!language) return {};
		const first = translations && Math.min(row.id, ...ids(translations));
		return { language, ...(first && { translationGroup: String(first) }) };
	}
}
