import type { Registry } from '../blocks/block-type.ts';
import type { Environment } from '../environment.ts';
import type { EngineOptions } from '../options.ts';
import type { Page } from '../render/page.ts';
import type { SourceTheme } from '../site/source.ts';

export interface Theme {
	/** Whether the user or the source gave a theme. Without one, the built-in layout styles the content. */
	readonly isCustom: boolean;
	/** A theme.json setting by its dotted path, such as `layout.contentSize`: the block type's own, else the global one. */
	setting(path: string, blockName?: string): unknown;
	/** The markup of a template part or a pattern in the theme's folder. */
	templatePart(slug: string): string | undefined;
	createPageStyles(page: Page): PageStyles;
}

/** The CSS of one page. */
export interface PageStyles {
	/** Loads a block type's stylesheets. Rendering a block does this; call it for markup that borrows a block's classes. */
	useBlock(name: string): void;
	/** Adds trusted CSS of the engine's own, as a shared file. */
	useSheet(name: string, css: string): void;
	/** Adds a generated rule, once. Declarations that are not safe are dropped. */
	addRule(selector: string, declarations: Readonly<Record<string, string | undefined>>): void;
	/** The tags that load it all. `localize` replaces the URLs of images in CSS. */
	toHtml(localize: (css: string) => Promise<string>): Promise<string>;
}

export async function loadTheme(
	_environment: Environment,
	_options: EngineOptions,
	_registry: Registry,
	_source?: SourceTheme,
): Promise<Theme> {
	return {
		isCustom: false,
		setting: () => undefined,
		templatePart: () => undefined,
		createPageStyles: () => ({ useBlock() {}, useSheet() {}, addRule() {}, toHtml: async () => '' }),
	};
}
