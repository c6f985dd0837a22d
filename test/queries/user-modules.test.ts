import { pathToFileURL } from 'node:url';
import { parseAst } from 'vite';
import { expect, test } from 'vitest';
import { canKeepAnswers, withWrappedPaths } from '../../integration/astro/user-modules.ts';
import { serve } from '../../integration/runtime/bridge.ts';
import { writeFiles } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';

const parse = (code: string) => parseAst(code);
const PATHS = "[{ params: { lang: 'fr', rest: 'é/b' }, cacheKey: 7 }, { params: { lang: 'en' } }]";

test.each([
	`const title = '潮 🌊'; export const prerender = true; export async function getStaticPaths() { return ${PATHS}; }`,
	`export const prerender = true, getStaticPaths = () => ${PATHS};`,
	`const prerender = true, paths = () => ${PATHS}; export { prerender, paths as getStaticPaths };`,
	"export { getStaticPaths, prerender } from './shared.js';",
])("a route's `cacheKey` is extended, and its other exports stay: %s", async (code) => {
	const root = temporaryFolder();
	writeFiles(root, {
		'route.js': withWrappedPaths(code, parse(code))!.replace('static-paths.js', 'static-paths.ts'),
		'shared.js': `export const prerender = true, getStaticPaths = () => ${PATHS};`,
	});
	const stop = serve(async ({ input }) => (input[0] as { route: string }[]).map(({ route }) => `for ${route}`));
	try {
		const route = await import(pathToFileURL(`${root}/route.js`).href);
		const paths = await route.getStaticPaths({ routePattern: '/[lang]/x/[...rest]' });
		expect([route.prerender, paths.map((it: { cacheKey?: string }) => it.cacheKey)]).toEqual([
			true,
			['7 for fr/x/é/b', undefined],
		]);
	} finally {
		stop();
	}
});

test.each([
	['const SIZE = 3; export const recent = () => getEntries({ limit: SIZE }); export function all() { let a; }', false],
	['let kept;', true],
	['const kept = new Map();', true],
	['export const posts = await getEntries();', true],
	['export const recent = memoize(getEntries);', true],
	['export class Blog { static kept; }', true],
])('whether `%s` can keep an answer is %s', (code, expected) => {
	expect(canKeepAnswers(parse(code))).toBe(expected);
});
