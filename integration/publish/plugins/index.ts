/** The plugins that the build saw, and what became of each. */
import { PLUGIN_NAMES } from '../../../src/extensions/plugin-names.ts';
import type { BlockTotal, PluginOutcome } from '../../../src/report/site-report.ts';
import { renderingsOf } from '../../../src/report/summary.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import { compareNames } from '../../../src/site/text.ts';
import { firstFew, groupBy } from '../../../src/values/collections.ts';
import { type OpenSite, typesWithPages } from '../project.ts';
import { identify, titleOf } from './identify.ts';
import { type Sign, signsOf } from './signs.ts';

const SIGN_NAMES: Readonly<Record<Sign['kind'], (names: string) => string>> = {
	folder: (names) => `files in ${names}`,
	route: (names) => `REST routes under ${names}`,
	block: (names) => `blocks ${names}`,
	type: (names) => `entries of ${names}`,
	meta: (names) => `meta ${names}`,
};

const namesOf = (signs: readonly Sign[], wanted: Sign['kind']): string[] =>
	signs.flatMap(({ kind, name }) => (kind === wanted ? name : []));

/** For a plugin whose extension gave no outcome of its own. */
function generalOutcome(title: string, extension: SourceExtension | undefined, { source }: OpenSite): string {
	const known = PLUGIN_NAMES.find((it) => it.title === title)?.outcome;
	if (known) return known;
	if (!extension) return 'No extension reads its settings or its data.';
	const { restricts, amend } = extension.source ?? {};
	if (!restricts) return amend ? 'Its extension found nothing to read.' : `The extension ${extension.name} handles it.`;
	if (!source.publicSite) {
		const rest = restricts.unreadable ? ' Its rules for whole entries are in no export.' : '';
		return `What it marks as hidden from visitors is left out, unless the source has \`restricted: 'publish'\`.${rest}`;
	}
	return source.pluginApi?.isSignedIn && !source.publicSite.withheld
		? 'With `visitorCheck: false`, what it hides from visitors is published too.'
		: 'What WordPress hides from a visitor is left out. No one can log in to the new site.';
}

/** What the build did with the plugin's blocks and entries. */
function factsOf(signs: readonly Sign[], blocks: readonly BlockTotal[], published: readonly string[]): string[] {
	const own = blocks.filter(({ name }) => namesOf(signs, 'block').includes(name));
	const types = groupBy(namesOf(signs, 'type'), (type) => [published.includes(type) ? 'published' : 'not published']);
	return [
		...(own.length > 0 ? [`Its blocks: ${renderingsOf(own)}.`] : []),
		...[...types].map(([fate, names]) => `Its entries of ${firstFew(names, 5)} are ${fate}.`),
		...(namesOf(signs, 'folder').length > 0
			? ['Its scripts run only in frames that are borrowed from WordPress.']
			: []),
	];
}

/** Without `blockNames` it reads the report's blocks, so call it once the entries are rendered. */
export async function seenPlugins(
	open: OpenSite,
	blockNames = open.report.blocks().map(({ name }) => name),
): Promise<PluginOutcome[]> {
	const { source, report, engine } = open;
	const { extensions } = engine.options;
	const published = typesWithPages(engine.site);
	const plugins = identify(await signsOf(open, blockNames), extensions, (type) => published.includes(type));
	const amended = groupBy(source.plugins ?? [], ({ title }) => [titleOf({ name: title })]);
	// An export loses its restricted blocks before any is counted, and its warning names their plugin.
	const warnings = report.findings().flatMap(({ code, message }) => (code === 'source' ? message : []));
	const guards = extensions
		.filter(({ source: rules }) => rules?.restricts)
		.map(titleOf)
		.filter((title) => warnings.some((it) => it.includes(`the plugin ${title} `) || it.includes(`runs ${title},`)));
	const blocks = report.blocks();

	return [...new Set([...amended.keys(), ...plugins.keys(), ...guards])].sort(compareNames).map((title) => {
		const signs = plugins.get(title) ?? [];
		const extension = extensions.findLast((it) => titleOf(it) === title);
		const outcomes = amended.get(title)?.map(({ outcome }) => outcome) ?? [
			generalOutcome(title, extension, open),
			...factsOf(signs, blocks, published),
		];
		const hasExtension =
			amended.has(title) ||
			extension !== undefined ||
			PLUGIN_NAMES.some((it) => it.title === title && it.hasSharedExtension);
		const seenBy = [...groupBy(signs, ({ kind }) => [kind]).keys()].map((kind) =>
			SIGN_NAMES[kind](firstFew(namesOf(signs, kind), 3)),
		);
		return { title, hasExtension, outcome: outcomes.join(' '), seenBy };
	});
}
