import type { Diagnostic } from '../../errors/diagnostic.ts';
import type { Environment } from '../../site/environment.ts';
import { remembered } from '../../values/collections.ts';
import type { StyledPage } from '../page-styles.ts';
import type { TemplatePart, ThemeFiles } from './read-theme.ts';
import type { ThemeAssets } from './theme-assets.ts';

/** The block markup in a theme's folder, a child theme's before its parent's. */
export interface ThemeMarkup {
	template(slug: string): string | undefined;
	templatePart(slug: string): TemplatePart | undefined;
	/** The theme's images in it become assets of the page. */
	pattern(name: string, page: StyledPage): string | undefined;
}

/** Each file is an input of its own, so that an edit renders again only what read that file. */
export function trackMarkup(theme: ThemeFiles, themeAssets: ThemeAssets, { inputs }: Environment): ThemeMarkup {
	function tracked<Result>(name: string, read: (slug: string) => Result): (slug: string) => Result {
		const results = new Map<string, Result>();
		return inputs.track(name, (slug: string) => remembered(results, slug, read));
	}
	const readPattern = tracked('theme.pattern', (name) => {
		const problems: Diagnostic[] = [];
		const report = (problem: Diagnostic): void => void problems.push(problem);
		const markup = theme.pattern?.(name, report);
		return markup === undefined ? undefined : { ...themeAssets.inMarkup(markup, report), problems };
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
