import { expect, test } from 'vitest';
import { folderWith, styledEngine } from '../support/styles.ts';

const THEMES = ['old-one', 'new-one'];
const stylesOf = (theme: string) => ({ styles: { css: `.styles-of-${theme}{top:0}` } });
const source = {
	theme: { slug: 'new-one', userStyles: stylesOf('new-one') },
	terms: THEMES.map((slug, index) => ({ id: index + 1, taxonomy: 'wp_theme', slug, name: slug })),
	entries: THEMES.flatMap((theme, index) => [
		{
			type: 'wp_global_styles',
			slug: `wp-global-styles-${theme}`,
			content: JSON.stringify(stylesOf(theme)),
			terms: [index + 1],
		},
		{ type: 'custom_css', slug: theme, content: `.customized-${theme}{top:0}` },
		{ type: 'wp_template', slug: 'index', content: theme, terms: [index + 1] },
	]),
};

test.each([
	['old-one', '', 'old-one'],
	['old-one-1.3', '', 'old-one'],
	['old-one-main', '', 'old-one'],
	['theme', 'Text Domain: old-one', 'old-one'],
	['theme', 'Theme Name: Old One', 'old-one'],
	['theme', 'Theme Name: Unheard Of', 'new-one'],
	['theme', 'Template: old-one\nText Domain: old-one', 'new-one'],
	['third', 'Theme Name: Third', 'third'],
	['theme', 'Text Domain: third', 'third'],
])('the folder %s with the header %j gets what the site saved for %s', async (theme, header, slug) => {
	const root = folderWith({ [`${theme}/theme.json`]: { version: 3 }, [`${theme}/style.css`]: `/*\n${header}\n*/` });
	const { engine, render } = await styledEngine(source, { theme }, { root });
	expect(engine.theme.slug).toBe(slug);
	const saved = (await render('')).css.match(/(?:customized|styles-of)-[\w-]+/g) ?? [];
	expect(saved).toEqual(THEMES.includes(slug) ? [`customized-${slug}`, `styles-of-${slug}`] : []);
});

test("the site editor's templates are entries, each with its theme", async () => {
	const { site } = (await styledEngine(source)).engine;
	const { posts } = site.query({ type: 'wp_template', slug: 'index' });
	expect(posts.map(({ terms }) => site.term(terms.wp_theme![0]!)?.slug).sort()).toEqual(THEMES.toSorted());
});

test("a child theme's templates come before its parent's, and neither needs a theme.json", async () => {
	const root = folderWith({
		'parent/block-templates/index.html': 'Index',
		'parent/block-templates/single.html': 'Single of the parent',
		'parent/block-template-parts/header.html': 'Header',
		'child/style.css': '/* Template: parent */',
		'child/templates/single.html': 'Single',
	});
	const { theme } = (await styledEngine({}, { theme: 'child' }, { root })).engine;
	expect(['index', 'single', 'page'].map((slug) => theme.template(slug))).toEqual(['Index', 'Single', undefined]);
	expect(theme.templatePart('header')?.markup).toBe('Header');
	expect([theme.slug, theme.parentSlug]).toEqual(['child', 'parent']);
});

test('an edit of a part, a template or a pattern leaves the fingerprint as it was', async () => {
	const fingerprintWith = async (text: string) => {
		const files = { 'a/templates/index.html': text, 'a/parts/footer.html': text, 'a/patterns/a.php': text };
		return (await styledEngine({}, { theme: 'a' }, { root: folderWith(files) })).engine.theme.fingerprint;
	};
	expect(await fingerprintWith('A')).toBe(await fingerprintWith('B'));
});
