import type { SourceRendering } from '../../../src/site/rendering.ts';
import type { SourceEntry, SourceSite } from '../../../src/site/source.ts';
import { asObject } from '../../../src/values/json.ts';
import { dynamicBlockTest, renderingNeeds } from '../content/needs-rendering.ts';
import { createStabilizer } from '../content/stable-html.ts';
import { isWithheld } from '../content/withheld.ts';
import type { Api } from '../rest-api/api.ts';
import type { Draft } from '../rest-api/draft.ts';
import { splitAtPageBreaks } from './fetch.ts';

/** A draft has no public page, so the stylesheets of its plugin blocks come from published entries that have them. */
function pageCssFor(draft: Draft, parts: readonly SourceEntry[], { entries }: SourceSite): SourceRendering['looks'] {
	const styled = entries.filter(({ rendering }) => rendering?.looks);
	const signs = [draft, ...parts].flatMap(({ content }) => content.match(/<!-- wp:[\w-]+\/[\w-]+ |\[[\w-]+/g) ?? []);
	const sources = [
		styled.find(({ id }) => id === draft.id),
		...[...new Set(signs)].map((sign) => styled.find(({ content }) => content.includes(sign))),
	];
	const looks = sources.flatMap((entry) => entry?.rendering?.looks ?? []);
	const [first] = looks;
	const joined = first && { ...first, sheets: [...new Set(looks.flatMap(({ sheets }) => sheets))] };
	return joined && splitAtPageBreaks(draft.content).map(() => joined);
}

/** What a visitor would see of a draft that needs WordPress. Only the plugin that the command writes can tell. */
export async function readDraftRendering(
	api: Api,
	draft: Draft,
	parts: readonly SourceEntry[],
	site: SourceSite,
): Promise<SourceRendering | undefined> {
	if (!renderingNeeds({ ...site, entries: [...site.entries, ...parts] })(draft)) return undefined;
	const { html } = asObject(
		await api.optional(`astro-gutenberg/v1/rendered/${draft.id}`, { autosave: draft.autosave }),
	);
	if (typeof html !== 'string') return undefined;
	const pattern = (id: number): string | undefined => parts.find((part) => part.id === id)?.content;
	// Whoever previews an entry for members wants to see its text, not the teaser.
	if (isWithheld(draft.content, html, { isDynamic: dynamicBlockTest(site.blockTypes), pattern })) return undefined;
	return { html: createStabilizer(draft.id)(html), looks: pageCssFor(draft, parts, site) };
}
