import { expect, test } from 'vitest';
import { createOwnPaths, type OwnRoute } from '../../integration/project/own-paths.ts';
import { writeFiles } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';

const routes: OwnRoute[] = [
	{ pattern: '/about', pathname: '/about', patternRegex: /^\/about\/?$/, origin: 'project' },
	{ pattern: '/[...path]', patternRegex: /^(?:\/(.*?))?\/?$/, origin: 'project' },
	{ pattern: '/og/[id].png', patternRegex: /^\/og\/([^/]+?)\.png$/, origin: 'project' },
];
const publicDir = temporaryFolder();
writeFiles(publicDir, { 'legal/index.html': '', 'logo.png': '' });
const own = createOwnPaths(() => routes, publicDir);

test.each([
	['/about/', true, true],
	['/legal/', true, true],
	['/logo.png', true, true],
	['/anything/', false, true],
	['/og/1.png', false, true],
	['/wp-content/uploads/a.png', false, false],
])("%s is the user's for certain: %s, and possibly: %s", (path, has, mayHave) => {
	expect([own.has(path), own.mayHave(path)]).toEqual([has, mayHave]);
});

test.each(['/[...wordpressPath]', '/[...wordpresspath]', '/blog/[...wordpressmissing]'])(
	"our route %s, as Astro 7 or 5 spells it, is not the user's and so hides no dead link",
	(pattern) => {
		const ours = createOwnPaths(() => [{ pattern, patternRegex: /^/, origin: 'external' }], publicDir);
		expect([ours.mayHave('/blog/gone/'), ours.mayUseFolder?.('blog')]).toEqual([false, false]);
	},
);
