import type { BlockRule, Restricts, Visit } from '../site/restricts.ts';
import type { SourceExtension } from '../site/source-rules.ts';
import { addTo } from '../values/collections.ts';
import type { JsonObject } from '../values/json.ts';
import { asObject } from '../values/json.ts';

/** Asks the extensions what plugins keep from visitors, and guesses by names for the plugins that none knows. */

/** What other plugins call such a block. */
const GUARD_NAME =
	/[/-](?:(?:member(?:ship)?|subscriber|patron|premium|paid|private|protect(?:ed)?|locked|gated|exclusive)s?-(?:content|only|area|section|view)|content-(?:gate|lock(?:er)?|protect\w*)|restrict\w*|paywall|logged-?in)(?:-|$)|\/(?:members?-?only|protected|private)$/;
/** And those for everyone else, or about people. */
const OPEN_NAME =
	/(?:non|not|un)-?(?:member|subscriber|logged|restrict)|logged-?out|team|staff|-(?:message|notice|button|cta|form|link)$/;

const CONDITION_KEY =
	/visib|restrict|condition|access|permission|contentControls|(?:show|display)_?(?:to|for|if|when)/i;
const CONDITION_VALUE =
	/^(?:\w+\|)?(?:user[-_]?)?(?:is[-_]?)?logged[-_ ]?in(?:[-_]?(?:users?|only|status))?$|^(?:member|subscriber)s?(?:[-_]?only)?$/i;
const FLAG_KEY =
	/^(?:is_?)?(?:(?:members?|subscribers?|logged_?in(?:_?users?)?)_?only|only_?(?:for_?)?(?:members|logged_?in)|requires?_?(?:login|membership)|hide_?(?:if|for|from|when)_?(?:logged_?out|guests?|visitors?))$/i;

/** Whether a condition that is turned on names those who are logged in. */
function namesMembers(value: unknown): boolean {
	if (typeof value !== 'object' || value === null) return typeof value === 'string' && CONDITION_VALUE.test(value);
	const { enable, enabled, action } = asObject(value);
	return enable !== false && enabled !== false && action !== 'hide' && Object.values(value).some(namesMembers);
}

/** The words of the attributes above. */
const WORDS = `${CONDITION_KEY.source}|logged|login|member|subscriber|guest|visitor`;

type Named<Rule> = [plugin: string, rule: Rule];

export class Restrictions {
	readonly barriers: ReadonlyMap<string, Named<{ until?: string }>>;
	/** Finds, fast, markup that may have a restricted block: any plugin's, or one with such a name or attribute. */
	readonly suspect: RegExp;
	/** All the text that `ofEntry` and `unreadable` may look for. */
	readonly markers: readonly string[];
	readonly #plugins: Named<Restricts>[];
	readonly #meta: [key: string, Named<(value: unknown) => boolean>][];
	readonly #blocks: ReadonlyMap<string, Named<BlockRule>[]>;
	readonly #attributes: ReadonlyMap<string, Named<BlockRule>[]>;

	constructor(extensions: readonly SourceExtension[]) {
		this.#plugins = extensions.flatMap(({ name, title = name, source }) =>
			source?.restricts ? [[title, source.restricts]] : [],
		);
		const all = <Rule>(
			pick: (restricts: Restricts) => Readonly<Record<string, Rule>> | undefined,
		): [string, Named<Rule>][] =>
			this.#plugins.flatMap(([plugin, it]) =>
				Object.entries(pick(it) ?? {}).map(([key, rule]): [string, Named<Rule>] => [key, [plugin, rule]]),
			);
		// A second rule for one name can only hide more.
		const byKey = (rules: [string, Named<BlockRule>][]): Map<string, Named<BlockRule>[]> => {
			const groups = new Map<string, Named<BlockRule>[]>();
			for (const [key, rule] of rules) addTo(groups, key, rule);
			return groups;
		};
		this.barriers = new Map(all((it) => it.barriers));
		this.markers = this.#plugins.flatMap(([, it]) => [...(it.markup ?? []), ...(it.unreadable?.markup ?? [])]);
		this.#meta = all((it) => it.meta);
		this.#blocks = byKey(all((it) => it.blocks));
		this.#attributes = byKey(all((it) => it.attributes));
		const spelt = (names: Iterable<string>): string =>
			Array.from(names, (name) => `|${name.replace(/^core\//, '').replace(/\W/g, '\\$&')}`).join('');
		const [names, keys] = [spelt([...this.#blocks.keys(), ...this.barriers.keys()]), spelt(this.#attributes.keys())];
		this.suspect = new RegExp(
			String.raw`<!--\s+wp:(?:[\w-]+(?:\/|\s+\{(?:(?!-->|<!--)[\s\S])*?(?:${WORDS}${keys}))${names})`,
			'i',
		);
	}

	/** The plugin that keeps a whole entry from visitors. `holds` looks for text in its markup. */
	ofEntry(meta: JsonObject, holds: (text: string) => boolean): string | undefined {
		const marked = this.#meta.find(([key, [, hides]]) => key in meta && hides(meta[key]))?.[1];
		return (marked ?? this.#plugins.find(([, { markup }]) => markup?.some(holds)))?.[0];
	}

	/** The plugin with rules that no export has, if a record shows that the site runs one. */
	unreadable(type: string, holds: (text: string) => boolean): string | undefined {
		return this.#plugins.find(
			([, { unreadable: it }]) => (it?.types && type.search(it.types) >= 0) || it?.markup?.some(holds),
		)?.[0];
	}

	/** Who keeps a block from visitors, in words for a message. `hasContent` is false for one that closes itself. */
	ofBlock(name: string, attributes: JsonObject, hasContent: boolean, visit: Visit): string | undefined {
		const hiding = (rules: Named<BlockRule>[] = []): string | undefined =>
			rules.find(([, hides]) => hides(attributes, visit))?.[0];
		const byName = hiding(this.#blocks.get(name));
		if (byName) return `the plugin ${byName}`;
		for (const [key, value] of Object.entries(attributes)) {
			const plugin = hiding(this.#attributes.get(key));
			if (plugin) return `the plugin ${plugin}`;
			const isRestricted = FLAG_KEY.test(key) ? value === true : CONDITION_KEY.test(key) && namesMembers(value);
			if (isRestricted && !this.#attributes.has(key)) return `the attribute ${key}`;
		}
		const isGuard = !this.#blocks.has(name) && hasContent && GUARD_NAME.test(name) && !OPEN_NAME.test(name);
		return isGuard ? `the block ${name}` : undefined;
	}
}
