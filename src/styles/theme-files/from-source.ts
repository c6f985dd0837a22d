import type { Attributes } from '../../blocks/block.ts';
import type { SourceTheme } from '../../site/source.ts';
import type { ThemeFiles } from './read-theme.ts';

/** The settings that change blocks' markup, as far as finished CSS shows them. */
function settingsBehind(css: string): Attributes {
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

/** The theme of a live site, which is WordPress's defaults if the source could read none. */
export function themeFromSource({ json, css, ownCss = '' }: SourceTheme): ThemeFiles {
	const global = json ? undefined : css || undefined;
	return {
		jsons: json ? [json] : global ? [settingsBehind(global)] : [],
		folders: [],
		files: [],
		css: { global, own: ownCss, blockStyles: new Map(), blockSheets: new Map(), hasCoreLook: false },
		parts: new Map(),
		pattern: () => undefined,
	};
}
