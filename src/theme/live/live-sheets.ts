/** The stylesheets of a live site's public pages, for the content that WordPress rendered. */
import type { Registry } from '../../blocks/block-type.ts';
import { parseCss } from '../../css/read.ts';
import { editRules, type RuleEdit } from '../../css/rules.ts';
import { withoutScript } from '../../css/sanitize.ts';
import { splitSelectors } from '../../css/selector-list.ts';
import { minify } from '../../css/write.ts';
import { generatedStem, type SourcePageCss, STABLE_CLASS } from '../../site/rendering.ts';
import type { SourceTheme } from '../../site/source.ts';
import { lazy, remembered } from '../../values/collections.ts';
import { type Sheet, sheet } from '../sheets.ts';
import { withoutAncestors } from './ancestors.ts';

/** The handles of what WordPress prints for the theme and for its own blocks. */
const CORE_HANDLE =
	/^(?:global-styles|classic-theme-styles|core-block-supports|block-style-variation-styles|wp-(?:block-library|block-custom-css|custom-css|fonts|img-auto-sizes))/;

/** For a classic theme that limits the width of the elements around the content, and not of its blocks. */
const MAX_WIDTH = sheet('', ':where(.wp-block-post-content){box-sizing:border-box;max-width:48rem;margin-inline:auto}');
const SIZES_BLOCKS = /content\s*>\s*(?:\*|:)[^{}]{0,600}\{[^{}]{0,600}width\s*:/;

/** One stylesheet of the site. `block` is the core block that it is for. */
interface LiveSheet {
	block: string | undefined;
	sizesBlocks: boolean;
	forPage(page: SourcePageCss): Sheet;
}

export interface LiveSheets {
	/** The CSS for pages that have no public page of their own. If it is set, public pages' CSS replaces the theme's. */
	readonly common: SourcePageCss | undefined;
	/** The sheets of a page that this HTML can need. */
	of(page: SourcePageCss, html: string): Sheet[];
}

/** Rewrites a stylesheet for the new site. Unless `isWhole`, only the rules for the content's generated classes stay. */
function rewriterOf(css: string, handle: string, isWhole: boolean): LiveSheet['forPage'] {
	const name = `site-${handle
		.toLowerCase()
		.replace(/[^a-z\d]+/g, '-')
		.slice(0, 60)}`;
	const named = new Set(css.match(/[.#][\w-]+/g));
	const statements = lazy(() => parseCss(css));
	const made = new Map<string, Sheet>();
	// A page also has generated rules for the blocks of its header and footer.
	const isUsed = (selector: string): boolean =>
		STABLE_CLASS.test(selector) || (isWhole && !selector.match(/(?<=\.)(?:wp|is)-[\w-]+/g)?.some(generatedStem));
	return (page) => {
		// Pages share a file, unless their ancestors differ in a class or an id that it names.
		const ancestors = page.ancestors.map((names) => names.filter((it, index) => index === 0 || named.has(it)));
		const edit: RuleEdit = (list, body) => {
			const used = splitSelectors(list).filter(isUsed);
			return used.length > 0 ? withoutAncestors(used.join(','), body, ancestors) : '';
		};
		return remembered(made, ancestors.join(' '), () =>
			sheet(name, withoutScript(minify(editRules(statements(), edit, isWhole)))),
		);
	};
}

function hasLayout({ ancestors }: SourcePageCss): boolean {
	return ancestors.at(-1)?.some((name) => name.startsWith('.is-layout-')) ?? false;
}

/** The classes of the element that holds a page's content, unless a block theme leaves its width to one further out. */
export function holderClasses(page: SourcePageCss): string[] | undefined {
	const classes = (page.ancestors.at(-1) ?? [])
		.filter((name) => /^\.(?!align)/.test(name))
		.map((name) => name.slice(1));
	return !hasLayout(page) || classes.includes('is-layout-constrained') ? classes : undefined;
}

/**
 * `common` is the page whose CSS stands in for the theme. Without one, only plugins' and generated rules are wanted.
 * `host` copies a sheet's fonts to the new site, and is told whether the sheet is the theme's own.
 */
export async function loadLiveSheets(
	source: SourceTheme,
	common: SourcePageCss | undefined,
	registry: Registry,
	host: (css: string, isThemes: boolean) => Promise<string>,
): Promise<LiveSheets> {
	const folders = ['/wp-includes', source.url ?? [], source.parentUrl ?? []].flat();
	const ofPluginBlocks = new Set(registry.all().flatMap(({ name, style }) => (name.startsWith('core/') ? [] : style)));
	const loading = Object.entries(source.stylesheets ?? {}).map(async ([key, it]): Promise<[string, LiveSheet]> => {
		const { handle = 'styles', url = '' } = it;
		const slug = /^wp-block-(.+?)(?:-theme)?$/.exec(handle)?.[1];
		const block = slug && registry.get(`core/${slug}`) ? slug : undefined;
		const isThemes = block || CORE_HANDLE.test(handle) || folders.some((folder) => url.includes(`${folder}/`));
		const isWhole = common !== undefined || ofPluginBlocks.has(it.handle ?? '') || !isThemes;
		const isCores = block !== undefined || handle.startsWith('wp-block-library');
		const css = isWhole ? await host(it.css, Boolean(isThemes) && !isCores) : it.css;
		return [key, { block, sizesBlocks: SIZES_BLOCKS.test(css), forPage: rewriterOf(css, handle, isWhole) }];
	});
	const all = new Map(await Promise.all(loading));
	return {
		common,
		of(page, html) {
			const listed = page.sheets.flatMap((key) => all.get(key) ?? []);
			const sheets = listed
				// The sheet for `buttons` also styles a lone `button`.
				.filter(
					({ block }) =>
						!block ||
						registry.get(`core/${block}`)?.core?.classlessTags ||
						html.includes(`wp-block-${block.replace(/s$/, '')}`),
				)
				.map((it) => it.forPage(page));
			return !common || hasLayout(page) || listed.some((it) => it.sizesBlocks) ? sheets : [MAX_WIDTH, ...sheets];
		},
	};
}
