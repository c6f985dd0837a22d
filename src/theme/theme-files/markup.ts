import type { Inputs } from '../../cache/inputs.ts';
import { remembered } from '../../values/collections.ts';
import type { StyledPage } from '../page-styles.ts';
import type { TemplatePart, ThemeFiles } from './read-theme.ts';
import type { ThemeAssets } from './theme-assets.ts';
import { unreadPattern } from './unread-code.ts';

/** The block markup in a theme's folder, a child theme's before its parent's. */
export interface ThemeMarkup {
	template(slug: string): string | undefined;
	templatePart(slug: string): TemplatePart | undefined;
	/** The theme's images in it become assets of the page. */
	pattern(name: string, page: StyledPage): string | undefined;
}

/** Each file is an input of its own, so that an edit renders again only what read that file. */
export function trackMarkup(theme: ThemeFiles, themeAssets: ThemeAssets, inputs: Pick<Inputs, 'track'>): ThemeMarkup {
	function tracked<Result>(name: string, read: (slug: string) => Result): (slug: string) => Result {
		const results = new Map<string, Result>();
		return inputs.track(name, (slug: string) => remembered(results, slug, read));
	}
	const { code } = theme;
	const readPattern = tracked('theme.pattern', (name) => {
		const pattern = code?.pattern(name);
		if (!code || !pattern) return undefined;
		const problems = pattern.gaps.length > 0 ? [unreadPattern(name, code, pattern.gaps)] : [];
		return { ...themeAssets.inMarkup(pattern.markup, (problem) => problems.push(problem)), problems };
	});
	return {
		template: tracked('theme.template', (slug) => theme.template?.(slug)),
		templatePart: tracked('theme.part', (slug) => theme.part?.(slug)),
		pattern(name, page) {
			const pattern = readPattern(name);
			for (const problem of pattern?.problems ?? []) page.report(problem);
			for (const asset of pattern?.assets ?? []) page.assets.use(asset);
			return pattern?.markup;
		},
	};
}
