import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/astro.ts';

const pages = globSync(['README.md', 'docs/**/*.md'], { cwd: REPOSITORY });
const proseOf = (page: string) => readFileSync(join(REPOSITORY, page), 'utf8').replace(/^```.*?^```/gms, '');

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page: string) =>
	[...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
		text!
			.toLowerCase()
			.replace(/[^\p{L}\p{N} _-]/gu, '')
			.replaceAll(' ', '-'),
	);

/** A page's links to other files, each from the repository's root. */
function linksOf(page: string) {
	const targets = [...proseOf(page).matchAll(/\]\((?!\w+:)([^)]*)\)/g)].map(([, target]) => target!);
	return targets.map((target) =>
		target.startsWith('#') ? page + target : relative(REPOSITORY, join(REPOSITORY, dirname(page), target)),
	);
}

function isDead(link: string) {
	const [file = '', anchor] = link.split('#');
	return !existsSync(join(REPOSITORY, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
}

test.each(pages)('each link of %s leads to a file and a heading', (page) => {
	expect(linksOf(page).filter(isDead)).toEqual([]);
});

test('the README links to every page', () => {
	const linked = ['README.md', ...linksOf('README.md')];
	expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
});

test('each page that the code names is there', () => {
	const sources = globSync(['{src,integration,content-adapters,bench,scripts}/**/*.{ts,js,astro,php}'], {
		cwd: REPOSITORY,
		ignore: ['**/node_modules/**'],
	});
	const named = sources.flatMap(
		(file) => readFileSync(join(REPOSITORY, file), 'utf8').match(/\bdocs\/[\w/-]+\.md(?:#[\w-]+)?/g) ?? [],
	);
	expect(named.length).toBeGreaterThan(0);
	expect(named.filter(isDead)).toEqual([]);
});
