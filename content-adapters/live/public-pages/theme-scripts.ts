import { needsWordPress, type ThemeScript } from '../../../src/site/rendering.ts';
import type { SourceTheme } from '../../../src/site/source.ts';
import { mayBeTemporary } from '../connection/public-file.ts';
import { httpUrl } from '../connection/values.ts';
import type { Connection } from '../rest-api/discover.ts';
import type { PageElement } from './elements.ts';
import { fetchPublic, type PublicFile } from './fetch.ts';
import { isInTheme } from './theme-css.ts';

/** The theme's own scripts on a page, each with the inline code that WordPress prints around it. */
export async function readThemeScripts(
	connection: Connection,
	page: PublicFile,
	elements: readonly PageElement[],
	theme: SourceTheme,
): Promise<{ scripts: ThemeScript[]; failed?: string }> {
	const all = elements.filter(({ tag }) => tag === 'script');
	const inline = (id: string): string[] =>
		all.filter(({ attributes }) => attributes.id === id).map((it) => page.text.slice(it.contentStart, it.contentEnd));
	const scripts: ThemeScript[] = [];
	let failed: string | undefined;
	for (const { attributes, parent } of all) {
		const { id = '', src, type } = attributes;
		const url = httpUrl(src, page.url)?.href;
		if (!url || !isInTheme(url, theme)) continue;
		const file = await fetchPublic(connection, url, 'css');
		if (mayBeTemporary(file)) failed ??= url;
		if (typeof file === 'string') continue;
		const code = [inline(`${id}-extra`), inline(`${id}-before`), file.text, inline(`${id}-after`)].flat().join('\n;\n');
		const isBlocking = parent?.tag === 'head' && !('defer' in attributes) && !('async' in attributes);
		const name = id.replace(/-js(?:-module)?$/, '') || 'theme';
		// It may hold a nonce, so the code of one that is left out is not stored.
		if (needsWordPress(code)) scripts.push({ name });
		else scripts.push({ name, code, timing: type === 'module' ? 'module' : isBlocking ? 'blocking' : 'deferred' });
	}
	return { scripts, failed };
}
