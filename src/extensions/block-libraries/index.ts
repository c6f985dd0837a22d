/** Libraries of blocks that save their HTML, and keep the CSS for it elsewhere. */

import { decodeHTML } from 'entities';
import type { BlockPage, BlockScope } from '../../render/page.ts';
import { remembered } from '../../values/collections.ts';
import { type JsonObject, own, scalarText, valueAt } from '../../values/json.ts';
import { defineExtension } from '../define-extension.ts';

interface Library {
	title: string;
	/** The finished CSS in a block's attributes. */
	inBlock?(attributes: JsonObject): string;
	/** Where an entry's meta has the finished CSS of all its blocks: the key, and the path in its value. */
	inMeta?: readonly [key: string, ...path: string[]];
	/** PHP makes the CSS from the settings, so there is none unless the meta has a copy. */
	isComputed?: boolean;
}

const inMedia = (width: number, css: string): string => css && `@media(max-width:${width}px){${css}}`;

function byDevice({ blockMeta, commonStyles }: JsonObject): string {
	const of = (device: string): string =>
		[commonStyles, blockMeta].map((it) => scalarText(valueAt(it, device))).join('');
	return of('desktop') + inMedia(1024, of('tab')) + inMedia(767, of('mobile'));
}

/** By the namespace of their blocks. */
const LIBRARIES: Readonly<Record<string, Library>> = {
	'essential-blocks': { title: 'Essential Blocks', inBlock: byDevice },
	'greenshift-blocks': {
		title: 'Greenshift',
		inBlock: ({ inlineCssStyles }) => decodeHTML(scalarText(inlineCssStyles)),
		inMeta: ['_gspb_post_css'],
	},
	kadence: { title: 'Kadence Blocks', isComputed: true },
	// Each block has a <style> in its saved HTML.
	stackable: { title: 'Stackable' },
	'themeisle-blocks': { title: 'Otter', inMeta: ['_themeisle_gutenberg_block_styles'], isComputed: true },
	uagb: { title: 'Spectra', inMeta: ['_uag_page_assets', 'css'], isComputed: true },
};

/** An export reads long meta from its disk, and each of an entry's blocks asks for the same. */
const readByPage = new WeakMap<BlockPage, Map<string, string>>();

function cssInMeta({ inMeta }: Library, { page, context, parent }: BlockScope): string {
	// A template's blocks are not those of the entry that it shows.
	if (!inMeta || page.frame) return '';
	const ids = [Number(context.postId ?? page.post?.id ?? 0)];
	// A synced pattern has the CSS of its own blocks.
	for (let around = parent; around; around = around.parent)
		if (around.name === 'core/block') ids.push(Number(around.attributes.ref) || 0);
	const [key, ...path] = inMeta;
	const read = (): string => ids.map((id) => scalarText(valueAt(page.site.protectedMeta(id, key), ...path))).join('');
	return remembered(
		remembered(readByPage, page, () => new Map()),
		`${key} ${ids}`,
		read,
	);
}

function cssOf(scope: BlockScope): string | undefined {
	const library = own(LIBRARIES, scope.name.split('/', 1)[0] ?? '');
	if (!library) return undefined;
	const { title, inBlock, isComputed } = library;
	const css = inBlock?.(scope.attributes) || cssInMeta(library, scope);
	const lacksAll = isComputed && !css;
	scope.page.report({
		code: 'missing-block-css',
		subject: title,
		variant: lacksAll ? 'all' : 'shared',
		message: lacksAll
			? `The blocks of ${title} lack their CSS, which the plugin makes on the server from their settings.`
			: `The blocks of ${title} have the CSS that was saved for them, but not the plugin's own stylesheet and scripts.`,
		hint: "Build from the live site, whose pages have it, or load the plugin's stylesheet in your layout.",
		blockPath: scope.path,
	});
	return css;
}

export const blockLibraries = defineExtension({
	name: 'block-libraries',
	cacheKey: '1',
	source: { styledOnPages: new RegExp(`^(?:${[...Object.keys(LIBRARIES), 'generateblocks(?:-pro)?'].join('|')})/`) },
	cssOf,
});
