import type { Inputs } from '../../cache/inputs.ts';
import type { SourceTheme } from '../../site/source.ts';
import { wordSet } from '../../values/collections.ts';
import { asList, asObject } from '../../values/json.ts';
import type { BoundAttribute, ThemeCode } from '../wordpress/theme-code.ts';

/** What a theme changes in pages through WordPress's filters and binding sources. */
export interface ThemeFilters {
	/** The element of a template part in this area, where its block names none. */
	areaTag(area: string | undefined): string;
	/** The classes of `<body>`, with the theme's own. */
	bodyClasses(classes: readonly string[]): string[];
	/** The templates that could show a request, as the theme changes their list. */
	hierarchy(slugs: readonly string[]): string[];
	/** A text as the theme's callbacks on a filter change it. */
	filterText(name: string, text: string, ...more: string[]): string;
	/** What a binding source gives, if it is the theme's and its code can be read. */
	binding(source: string, bound: BoundAttribute): { value: unknown } | undefined;
}

const CORE_AREAS = [
	{ area: 'header', area_tag: 'header' },
	{ area: 'footer', area_tag: 'footer' },
];

/** WordPress has a list of templates and a filter for each of these, and the list ends with this name. */
const TYPES = wordSet(
	'front-page home privacy-policy page single singular category tag taxonomy author date archive search 404 index',
);

const hierarchyFilter = (type: string): string => `${type.replace('-', '')}_template_hierarchy`;

const textsIn = (list: unknown): string[] =>
	(Array.isArray(list) ? list : Object.values(asObject(list))).filter((it) => typeof it === 'string');

/** `code` is that of a theme's folder. A live site shows only the results of some filters. */
export function themeFilters(
	code: ThemeCode | undefined,
	source: SourceTheme,
	inputs: Pick<Inputs, 'track'>,
): ThemeFilters {
	const apply = inputs.track('theme.filter', (...args: Parameters<ThemeCode['filter']>) => code?.filter(...args));
	const filter = (name: string, value: unknown, more: unknown[] = [], bodyClasses?: readonly string[]): unknown =>
		code?.hooks.has(name) ? apply(name, value, more, bodyClasses) : value;
	const bind = inputs.track('theme.binding', (name: string, bound: BoundAttribute) => code?.binding(name, bound));
	const added = code ? [] : (source.assets?.bodyClasses ?? []);
	const changesHierarchy = [...TYPES].some((type) => code?.hooks.has(hierarchyFilter(type)));
	return {
		areaTag(area) {
			const areas = asList(filter('default_wp_template_part_areas', (!code && source.areas) || CORE_AREAS));
			const tag = areas.map(asObject).find((it) => it.area === area)?.area_tag;
			return typeof tag === 'string' && /^[a-z]+$/.test(tag) ? tag : 'div';
		},
		bodyClasses: (classes) => [...textsIn(filter('body_class', classes, [[]], classes)), ...added],
		hierarchy(slugs) {
			if (!changesHierarchy) return [...slugs];
			let start = 0;
			return slugs.flatMap((type, index) => {
				if (!TYPES.has(type)) return [];
				const files = slugs.slice(start, index + 1).map((slug) => `${slug}.php`);
				start = index + 1;
				const list = type === 'home' ? [...files, 'index.php'] : files;
				const changed = filter(hierarchyFilter(type), list);
				return textsIn(changed).map((file) => file.replace(/\.(?:php|html)$/, ''));
			});
		},
		binding: (name, bound) => (code?.registered.bindings.has(name) ? bind(name, bound) : undefined),
		filterText(name, text, ...more) {
			const result = filter(name, text, more);
			return typeof result === 'string' ? result : text;
		},
	};
}
