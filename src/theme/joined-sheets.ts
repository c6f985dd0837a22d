/**
 * A block theme's pages have dozens of small sheets, and most of them in common. Inline they are sent again with each
 * page, and as files each is a request. So they are joined into two files that depend only on the theme. A block's rules
 * there apply only if `<html>` lists their number, since a page without the block may still have its classes.
 */
import type { Assets } from '../cache/assets.ts';
import { onlyUnder } from '../css/conditional.ts';
import { isWhole } from '../css/whole.ts';
import { type KeyedTag, keyedTag } from '../html/head.ts';
import type { HtmlAttributes } from '../html/write.ts';
import { isInline, type Sheet, type Sheets, sheetTag } from './sheets.ts';
import { SKIP_LINK_STYLE } from './skip-link.ts';

const SWITCHES = 'data-gb-css';

/** The blocks that templates and plain posts are made of. A container follows what it holds, as in a rendering. */
const COMMON_BLOCKS =
	`paragraph heading list quote image spacer separator button buttons columns group search latest-posts
	site-title site-tagline site-logo page-list navigation-link navigation post-title post-content post-date post-terms
	post-author-name post-excerpt post-featured-image post-navigation-link post-template query-title query-pagination
	term-description avatar comment-author-name comment-date comment-content comment-reply-link comment-template
	post-comments-form comments`.split(/\s+/);

interface Plan {
	name: string;
	/** Every page has it. */
	first: Sheet;
	optional: { key: string; css: string }[];
	/** A page then takes a sheet from the file only if it has no other sheet in between. */
	keepsOrder: boolean;
}

interface JoinedFile {
	link: KeyedTag;
	keepsOrder: boolean;
}

export interface JoinedSheets {
	readonly assets: string[];
	/** A whole page's head with the files in place of their sheets, and the attribute that its `<html>` then needs. */
	use(head: readonly KeyedTag[]): { head: KeyedTag[]; htmlAttributes: HtmlAttributes };
}

function plansOf(sheets: Sheets, assets: Assets): Plan[] {
	// A sheet's images are copied for each page, which gives it another text.
	const keyed = (some: Sheet[]): Plan['optional'] =>
		some
			.filter(({ css, hasImages }) => css && !hasImages)
			.map(({ name, css }) => ({ key: sheetTag(name, css, assets).tag.key, css }));
	const ofCore = keyed(COMMON_BLOCKS.flatMap((slug) => sheets.ofUnchangedBlock(slug) ?? []));
	const skipLink = { key: SKIP_LINK_STYLE.key, css: SKIP_LINK_STYLE.html ?? '' };
	// A page that cannot take the theme's own sheet from the file would load a long one twice.
	const ofTheme = keyed([...sheets.allThemeBlocks(), ...(isInline(sheets.own) ? [sheets.own] : [])]);
	return [
		// Core's sheets do not compete with each other, and WordPress has them in another order on every page.
		{ name: 'blocks', first: sheets.fonts, optional: [skipLink, ...ofCore], keepsOrder: false },
		{ name: 'global', first: sheets.global(), optional: ofTheme, keepsOrder: true },
	].filter(({ first }) => !first.hasImages && isWhole(first.css));
}

/** With no `sheets`, each page keeps the tags that it has. */
export function joinSheets(sheets: Sheets | undefined, assets: Assets): JoinedSheets {
	/** By the key of the tag that would load a sheet alone. */
	const places = new Map<string, { file: JoinedFile; number?: number }>();
	let count = 0;
	const names = (sheets ? plansOf(sheets, assets) : []).map(({ name, first, optional, keepsOrder }) => {
		const members = optional.flatMap(({ key, css: source }) => {
			const css = onlyUnder(`[${SWITCHES}~="${count}"]`, source);
			return css ? { key, css, number: count++ } : [];
		});
		const asset = assets.add(`${name}.css`, first.css + members.map(({ css }) => css).join(''));
		const file = { link: keyedTag('link', { rel: 'stylesheet', href: assets.url(asset) }), keepsOrder };
		places.set(sheetTag(first.name, first.css, assets).tag.key, { file });
		for (const { key, number } of members) places.set(key, { file, number });
		return asset;
	});
	return {
		assets: names,
		use(tags) {
			const head: KeyedTag[] = [];
			const numbers: number[] = [];
			const links = new Map<JoinedFile, KeyedTag & { parts: KeyedTag[] }>();
			for (const tag of tags) {
				const { file, number } = places.get(tag.key) ?? {};
				const link = file && links.get(file);
				if (!file || (file.keepsOrder && number !== undefined && head.at(-1) !== link)) {
					head.push(tag);
					continue;
				}
				if (number !== undefined) numbers.push(number);
				if (link) link.parts.push(tag);
				else {
					const first = { ...file.link, parts: [tag] };
					links.set(file, first);
					head.push(first);
				}
			}
			const switches = numbers.sort((one, other) => one - other).join(' ');
			return { head, htmlAttributes: switches ? { [SWITCHES]: switches } : {} };
		},
	};
}
