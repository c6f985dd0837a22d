/** The stylesheets of a live site's public pages, for the content that WordPress rendered. */
import type { Registry } from '../../blocks/block-type.ts';
import { parseCss, type Statement } from '../../css/read.ts';
import { editRules } from '../../css/rules.ts';
import { withoutScript } from '../../css/sanitize.ts';
import { splitSelectors } from '../../css/selector-list.ts';
import { minify } from '../../css/write.ts';
import { generatedStem, type SourcePageCss, type SourceStylesheet, STABLE_CLASS } from '../../site/rendering.ts';
import type { SourceTheme } from '../../site/source.ts';
import { lazy, remembered } from '../../values/collections.ts';
import { type Sheet, sheet } from '../sheets.ts';
import { withoutAncestors } from './ancestors.ts';

/** The handles of what WordPress prints for the theme and for its own blocks. */
const CORE_HANDLE =
	/^(?:global-styles|classic-theme-styles|core-block-supports|block-style-variation-styles|wp-(?:block-library|block-custom-css|custom-css|fonts|img-auto-sizes))/;
/** Older versions give these blocks no class, and the last is on the element around the content. */
const CLASSLESS = new Set(['paragraph', 'heading', 'list', 'list-item', 'post-content']);

/** Where a classic theme leaves the content's width to the elements around it. */
const MEASURE = sheet('', ':where(.wp-block-post-content){box-sizing:border-box;max-width:48rem;margin-inline:auto}');
const SIZES_BLOCKS = /content\s*>\s*(?:\*|:)[^{}]{0,600}\{[^{}]{0,600}width\s*:/;

interface LiveSheet extends SourceStylesheet {
	/** All of its rules are wanted. Otherwise only those for the content's generated classes are. */
	isWanted: boolean;
	/** The core block that it is for. */
	block: string | undefined;
	/** The classes and ids that its selectors may name. */
	names: ReadonlySet<string>;
	sizesBlocks: boolean;
	statements(): Statement[];
}

/** A page also has generated rules for the blocks of its header and footer. */
function isUsed(selector: string, { isWanted }: LiveSheet): boolean {
	return STABLE_CLASS.test(selector) || (isWanted && !selector.match(/(?<=\.)(?:wp|is)-[\w-]+/g)?.some(generatedStem));
}

function forContent(it: LiveSheet, ancestors: SourcePageCss['ancestors']): Sheet {
	const rewrite = withoutAncestors(ancestors);
	const edit = (list: string, body: string): string => {
		const used = splitSelectors(list).filter((selector) => isUsed(selector, it));
		return used.length > 0 ? rewrite(used.join(','), body) : '';
	};
	const name = (it.handle ?? 'styles').toLowerCase().replace(/[^a-z\d]+/g, '-');
	return sheet(`site-${name.slice(0, 60)}`, withoutScript(minify(editRules(it.statements(), edit, it.isWanted))));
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

export class LiveSheets {
	/** The CSS for pages that have no public page of their own. If it is set, public pages' CSS replaces the theme's. */
	readonly common: SourcePageCss | undefined;
	readonly #sheets: ReadonlyMap<string, LiveSheet>;
	readonly #made = new Map<string, Sheet>();

	constructor(common: SourcePageCss | undefined, sheets: ReadonlyMap<string, LiveSheet>) {
		this.common = common;
		this.#sheets = sheets;
	}

	#make(key: string, it: LiveSheet, page: SourcePageCss): Sheet {
		// Pages share a file, unless they differ in something that it names.
		const ancestors = page.ancestors.map((names) => names.filter((name, index) => index === 0 || it.names.has(name)));
		return remembered(this.#made, `${key} ${ancestors.join(' ')}`, () => forContent(it, ancestors));
	}

	/** The sheets of a page that this HTML can need. */
	of(page: SourcePageCss, html: string): Sheet[] {
		const sheets = page.sheets.flatMap((key) => {
			const it = this.#sheets.get(key);
			// The sheet for `buttons` also styles a lone `button`.
			const isUnused =
				it?.block && !CLASSLESS.has(it.block) && !html.includes(`wp-block-${it.block.replace(/s$/, '')}`);
			return !it || isUnused ? [] : this.#make(key, it, page);
		});
		const hasWidth = !this.common || hasLayout(page) || page.sheets.some((key) => this.#sheets.get(key)?.sizesBlocks);
		return hasWidth ? sheets : [MEASURE, ...sheets];
	}
}

/**
 * `common` is the page whose CSS stands in for the theme. Without one, only plugins' and generated rules are wanted.
 * `host` copies a sheet's fonts to the new site.
 */
export async function loadLiveSheets(
	source: SourceTheme,
	common: SourcePageCss | undefined,
	registry: Registry,
	host: (css: string) => Promise<string>,
): Promise<LiveSheets> {
	const folders = ['/wp-includes', source.url ?? [], source.parentUrl ?? []].flat();
	const ofPluginBlocks = new Set(registry.all().flatMap(({ name, style }) => (name.startsWith('core/') ? [] : style)));
	const sheets = Object.entries(source.stylesheets ?? {}).map(async ([key, it]): Promise<[string, LiveSheet]> => {
		const { handle = '', url = '' } = it;
		const slug = /^wp-block-(.+?)(?:-theme)?$/.exec(handle)?.[1];
		const block = slug && registry.get(`core/${slug}`) ? slug : undefined;
		const isThemes = block || CORE_HANDLE.test(handle) || folders.some((folder) => url.includes(`${folder}/`));
		const isWanted = common !== undefined || ofPluginBlocks.has(handle) || !isThemes;
		const css = isWanted ? await host(it.css) : it.css;
		const names = new Set(css.match(/[.#][\w-]+/g));
		const statements = lazy(() => parseCss(css));
		return [key, { ...it, css, isWanted, block, names, sizesBlocks: SIZES_BLOCKS.test(css), statements }];
	});
	return new LiveSheets(common, new Map(await Promise.all(sheets)));
}
