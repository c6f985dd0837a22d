import type { Attributes } from '../../blocks/block.ts';
import { parseCss } from '../../css/read.ts';
import { editRules } from '../../css/rules.ts';
import type { SourceVariation } from '../../site/rendering.ts';
import type { SourceTheme } from '../../site/source.ts';
import { SELF } from '../generated-class.ts';
import type { ThemeFiles } from './read-theme.ts';

/** The settings that change blocks' markup, as far as finished CSS shows them. */
function settingsFromCss(css: string): Attributes {
	const variable = (name: string): string | undefined =>
		new RegExp(`--wp--style--${name}:([^;}]{1,500})`).exec(css)?.[1]?.trim();
	const gap = variable('block-gap');
	return {
		settings: {
			useRootPaddingAwareAlignments: css.includes('.has-global-padding'),
			layout: { contentSize: variable('global--content-size'), wideSize: variable('global--wide-size') },
			position: { sticky: true },
			spacing: { blockGap: gap ? true : null },
			typography: { fluid: /--wp--preset--font-size--[\w-]{1,100}: ?clamp\([^;]{1,100}\(\(1vw - /.test(css) },
		},
		styles: gap ? { spacing: { blockGap: gap } } : {},
	};
}

/** One variation's rules among those of its page, with `SELF` for its class. */
function rulesOf({ css, className }: SourceVariation): string {
	const marked = css.replace(/\.[\w-]+/g, (name) => (name.slice(1) === className ? SELF : name));
	const edit = (selectors: string, body: string): string => (selectors.includes(SELF) ? `${selectors}{${body}}` : '');
	return editRules(parseCss(marked), edit, false);
}

/** The theme of a live site, which is WordPress's defaults if the source could read none. */
export function themeFromSource(source: SourceTheme): ThemeFiles {
	const { json, css, ownCss, hasCoreLook, assets } = source;
	const variations = new Map(source.variations?.map((it) => [`${it.block} ${it.name}`, rulesOf(it)]));
	const global = json ? undefined : css || undefined;
	const jsons = json ? [json] : global ? [settingsFromCss(global)] : [];
	const sheets = {
		early: assets?.earlyCss,
		own: assets?.ownCss ?? ownCss,
		blockSheets: new Map(Object.entries(assets?.blockCss ?? {})),
	};
	return { jsons, folders: [], files: [], css: { global, ...sheets, hasCoreLook, variations } };
}
