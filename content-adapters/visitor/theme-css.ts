import type { SourceTheme } from '../../src/site/source.ts';
import type { Connection } from '../rest/discover.ts';
import { elementsOf } from './elements.ts';
import type { PublicFile } from './public-pages.ts';
import { Stylesheets } from './stylesheets.ts';

/** The stylesheets that a theme adds to its theme.json, as a public page has them. The API names none. */
export async function readThemeCss(
	connection: Connection,
	page: PublicFile,
	{ url, parentUrl }: SourceTheme,
): Promise<{ css: string; isWhole: boolean }> {
	const slugs = [url, parentUrl].flatMap((folder) => folder?.split('/').at(-1) || []);
	// WordPress prints a small file in the page, where only its handle tells whose it is.
	const own = elementsOf(page.text).filter(({ attributes: { id, href } }) =>
		slugs.some((slug) => href?.includes(`/themes/${slug}/`) || id?.startsWith(`${slug}-`)),
	);
	const stylesheets = new Stylesheets(connection, []);
	const sheets = await stylesheets.of(own, page);
	return { css: sheets.map(({ css }) => css).join('\n'), isWhole: stylesheets.failed.size === 0 };
}
