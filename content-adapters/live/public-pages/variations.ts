/**
 * Reads the rules of a theme's section styles from the public pages. A theme's files register these variations only once
 * a request has read the theme, so the API drops what the site editor saved for them, as a chosen style variation does.
 */

import type { SourceVariation } from '../../../src/site/rendering.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import { compareValues } from '../../../src/site/text.ts';
import { asList, asObject } from '../../../src/values/json.ts';
import { mayBeTemporary } from '../connection/public-file.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { text } from '../connection/values.ts';
import { blockFinder, type ShownBlock } from '../content/shown-blocks.ts';
import type { Sample } from '../content/template-samples.ts';
import type { Connection } from '../rest-api/discover.ts';
import { elementsOf, type PageElement } from './elements.ts';
import { cssReader, fetchPart, type PublicFile, splitAtPageBreaks } from './fetch.ts';
import { Stylesheets } from './stylesheets.ts';

/** If this many pages have no such rules, a plugin has moved them or the site has no public pages. */
const TRIES = 3;

type Variation = Pick<SourceVariation, 'block' | 'name'>;

const keyOf = ({ block, name }: Variation): string => `${block} ${name}`;

/** The variations that the theme has rules for, and that no block type lists. */
function unregistered({ theme, blockTypes = [] }: SourceSite): Map<string, Variation> {
	const listed = new Set(
		blockTypes.flatMap((type) => asList(type.styles).map((style) => `${type.name} ${text(asObject(style).name)}`)),
	);
	const styled = Object.entries(asObject(asObject(theme?.json?.styles).blocks)).flatMap(([block, node]) =>
		Object.keys(asObject(asObject(node).variations)).map((name) => ({ block, name })),
	);
	return new Map(styled.filter((it) => !listed.has(keyOf(it))).map((it) => [keyOf(it), it]));
}

function stylesOf({ name, attributes }: ShownBlock): string[] {
	return Array.from(attributes.matchAll(/is-style-([\w-]+)/g), ([, style]) => `${name} ${style}`);
}

/** The class that the page's rules for a variation are written for. WordPress makes one for each block that has it. */
function classOf({ block, name }: Variation, elements: readonly PageElement[]): string | undefined {
	const own = `wp-block-${block.replace(/^core\//, '').replace('/', '-')}`;
	return elements
		.filter(({ tag, classes }) => classes.includes(own) || (block === 'core/paragraph' && tag === 'p'))
		.flatMap(({ classes }) => classes)
		.find((it) => it.startsWith(`is-style-${name}--`));
}

async function variationsOn(page: PublicFile, wanted: Variation[], connection: Connection): Promise<SourceVariation[]> {
	const elements = elementsOf(page.text);
	const own = elements.filter(({ attributes }) => attributes.id === 'block-style-variation-styles-inline-css');
	const [{ css = '' } = {}] = await new Stylesheets(cssReader(connection), []).of(own, page);
	return wanted.flatMap((variation) => {
		const className = classOf(variation, elements);
		return className && css.includes(className) ? { ...variation, className, css } : [];
	});
}

/** Reads few pages that between them show each such variation. `last` stands in while the pages are down. */
export async function readVariations(
	connection: Connection,
	site: SourceSite,
	shown: readonly Sample[],
	last: readonly SourceVariation[] = [],
	warn?: SyncContext['warn'],
): Promise<SourceVariation[] | undefined> {
	const wanted = unregistered(site);
	if (wanted.size === 0) return undefined;
	const blocksIn = blockFinder(site);
	const pages = shown.flatMap((entry) =>
		splitAtPageBreaks(entry.content).map((markup, part) => {
			const keys = [...new Set(blocksIn(markup).flatMap(stylesOf))].filter((key) => wanted.has(key));
			return { entry, part, keys };
		}),
	);
	const found: SourceVariation[] = [];
	let misses = 0;
	let unanswered: Sample | undefined;
	for (const { entry, part, keys } of pages.sort((one, other) => other.keys.length - one.keys.length)) {
		if (misses === TRIES) break;
		if (!keys.some((key) => wanted.has(key))) continue;
		const page = await fetchPart(connection, entry, part);
		const read = typeof page === 'string' ? [] : await variationsOn(page, [...wanted.values()], connection);
		for (const variation of read) wanted.delete(keyOf(variation));
		found.push(...read);
		misses = read.length > 0 ? 0 : misses + 1;
		if (mayBeTemporary(page)) unanswered ??= entry;
	}
	if (unanswered?.link && pages.some(({ keys }) => keys.some((key) => wanted.has(key)))) {
		found.push(...last.filter((variation) => wanted.has(keyOf(variation))));
		warn?.(`${unanswered.link} did not answer, so its section styles may be out of date.`, 'Build again when it does.');
	}
	return found.length > 0 ? found.sort((one, other) => compareValues(keyOf(one), keyOf(other))) : undefined;
}
