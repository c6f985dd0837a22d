import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/engine.ts';
import { listen } from '../support/listen.ts';
import { folderWith, group, paragraph, styledEngine } from '../support/styles.ts';

const withFonts = (...src: string[]) => ({
	version: 3,
	settings: { typography: { fontFamilies: [{ slug: 'body', fontFamily: '"My Sans", serif', fontFace: [{ src }] }] } },
});
const load = (files: Parameters<typeof folderWith>[0], theme = '.') =>
	styledEngine({}, { theme }, { root: folderWith(files) });

const json = JSON.stringify({ version: 2, styles: { typography: { fontFamily: 'Été' } } }, null, '\t');

test.each([
	['a byte-order mark', Buffer.from(`\ufeff${json}`)],
	['CRLF', Buffer.from(json.replaceAll('\n', '\r\n'))],
	['UTF-16LE', Buffer.from(`\ufeff${json}`, 'utf16le')],
	['UTF-16BE', Buffer.from(`\ufeff${json}`, 'utf16le').swap16()],
	['Windows-1252', Buffer.from(json, 'latin1')],
])('a theme.json with %s reads as a clean one', async (_, bytes) => {
	const { render } = await load({ 'theme.json': bytes }, 'theme.json');
	expect((await render('')).css).toContain('font-family:Été;');
});

test.each([
	[{}, 'nowhere', /names nowhere, but there is nothing at/],
	[{}, 'https://blog.example/theme.json', /must be a path/],
	[{ 'classic/style.css': '' }, 'classic', /folder classic has no theme\.json/],
	[{ 'theme.json': '{"version":3,}' }, '.', /theme\.json cannot be read as JSON/],
	[{ 'theme.json': '[]' }, '.', /holds no JSON object/],
	[{ 'theme.json': {} }, '.', /has no "version"/],
	[{ 'theme.json': { version: 4 } }, '.', /has the version 4/],
	[{ 'theme.json': { version: 3, styles: 'red' } }, '.', /"styles" in theme\.json is not an object/],
])('%j with the option %s is refused with its cause and a hint', async (files, theme, message) => {
	await expect(load(files, theme)).rejects.toMatchObject({
		message: expect.stringMatching(message),
		hint: expect.any(String),
	});
});

test("a font whose name starts with two dots is in the theme's folder, and one in a folder beside it is not", async () => {
	const fonts = withFonts('file:./..a.woff2', 'file:./../theme-2/b.ttf');
	const { render } = await load({ 'theme/theme.json': fonts, 'theme/..a.woff2': 'W', 'theme-2/b.ttf': 'T' }, 'theme');
	const { css } = await render('');
	expect(css).toContain("format('woff2')");
	expect(css).not.toContain("format('truetype')");
});

test("a folder's fonts are self-hosted, the best format first", async () => {
	const { render, readAsset } = await load({
		'theme.json': withFonts('file:./a.ttf', 'file:./a.woff2'),
		'a.ttf': 'T',
		'a.woff2': 'W',
	});
	const { css, assets } = await render('');
	expect(css).toMatch(
		/^@font-face\{font-family:"My Sans";font-style:normal;font-weight:400;font-display:fallback;src:url\('\/_gutenberg\/fonts\/a\.\w+\.woff2'\) format\('woff2'\), url\('[^']+\.ttf'\) format\('truetype'\);\}/,
	);
	expect(String(await readAsset(assets.find((name) => name.endsWith('.woff2'))!))).toBe('W');
});

test('a theme can publish no file outside its folder, and only fonts and media in it', async () => {
	const styles = { background: { backgroundImage: { url: 'file:./.env' } } };
	const theme = { ...withFonts('file:./../a.woff2', 'file:./link.woff'), styles };
	const root = folderWith({ 'theme/theme.json': theme, 'theme/.env': 'secret', 'a.woff2': 'secret' });
	symlinkSync(join(root, 'a.woff2'), join(root, 'theme/link.woff'));
	const { render, diagnostics } = await styledEngine({}, { theme: 'theme' }, { root });
	expect((await render('')).assets.filter((name) => !name.endsWith('.css'))).toEqual([]);
	expect(diagnostics.map((it) => it.subject)).toEqual(['file:./../a.woff2', 'file:./.env', 'file:./link.woff']);
});

test("a live theme's fonts are fetched once, from its parent if need be, and only where the network allows", async () => {
	const asked: string[] = [];
	const server = await listen(({ url = '' }, response) => {
		asked.push(url);
		response.writeHead(url.startsWith('/parent/') ? 200 : 404).end(url.endsWith('.ttf') ? '<html>' : 'font');
	});
	try {
		const home = server.origin;
		const theme = {
			json: withFonts('file:./a.woff2', 'file:./a.ttf'),
			url: `${home}/child`,
			parentUrl: `${home}/parent`,
		};
		const cacheDir = temporaryFolder();
		const cssWith = async (network: 'none' | 'source') =>
			(await (await styledEngine({ settings: { home }, theme }, {}, { network, cacheDir })).render('')).css;
		expect(await cssWith('none')).toContain(`url('${home}/child/a.woff2')`);
		expect(asked).toEqual([]);
		const hosted = await cssWith('source');
		expect(hosted).toMatch(/url\('\/_gutenberg\/fonts\/a\.\w+\.woff2'\)/);
		expect(hosted, 'a page is not taken for a font').toContain(`url('${home}/parent/a.ttf')`);
		expect(await cssWith('none')).toMatch(/url\('\/_gutenberg\/fonts\/a\.\w+\.woff2'\)/);
	} finally {
		server.close();
	}
});

test("a child theme's folder brings its parent, partials, parts, block styles and stylesheet", async () => {
	const { render, engine, diagnostics } = await load(
		{
			'parent/theme.json': { version: 3, styles: { color: { text: 'red', background: 'tan' } } },
			'parent/parts/header.html': 'Parent',
			'parent/parts/footer.html': 'Foot',
			'parent/style.css': '.never-enqueued{top:0}',
			'parent/styles/sections/a.json': {
				title: 'Dark Box',
				blockTypes: ['core/group'],
				styles: { color: { text: 'gold' } },
			},
			'parent/styles/broken.json': '{',
			'child/theme.json': { version: 3, styles: { color: { text: 'green' } } },
			'child/parts/header.html': 'Child',
			'child/style.css': '/*\n Template: parent\n*/\n.enqueued{top:0}',
			'child/functions.php': `<?php add_action('wp_enqueue_scripts', fn () => wp_enqueue_style('child', get_stylesheet_uri()));
				register_block_style('core/group', array('name' => 'dots', 'inline_style' => '.is-style-dots{content:\\'.\\'}'));`,
		},
		'child',
	);
	const { css } = await render(group({ className: 'is-style-dark-box' }));
	expect(css).toMatch(
		/\.is-style-dots\{content:'\.'\}.*body\{background-color:tan;color:green;.*color:gold.*\.enqueued/s,
	);
	expect(css).not.toContain('never-enqueued');
	expect(['header', 'footer'].map((slug) => engine.theme.templatePart(slug)?.markup)).toEqual(['Child', 'Foot']);
	expect(diagnostics).toMatchObject([{ code: 'theme-file', subject: join('parent', 'styles', 'broken.json') }]);
});

test("a folder's pattern renders with its text and its images", async () => {
	const { render } = await load({
		'theme.json': { version: 3 },
		'images/a.png': 'image',
		'patterns/hero.php': `<?php\n/**\n * Slug: mine/hero\n */\n?>\n<img src="<?php echo esc_url( get_template_directory_uri() ); ?>/images/a.png" alt="<?php esc_attr_e( 'A "B"', 'mine' ); ?>">`,
	});
	const { html, assets } = await render('<!-- wp:pattern {"slug":"mine/hero"} /-->');
	const image = assets.find((name) => name.endsWith('.png'));
	expect(html).toContain(`src="/_gutenberg/${image}"`);
	expect(html).toMatch(/alt="A (&quot;|&#x22;)B/);
});

test("a template part's tag follows its area in theme.json, not its name", async () => {
	const { render } = await load({
		'theme.json': { version: 3, templateParts: [{ name: 'masthead', area: 'header' }] },
		'parts/masthead.html': '<p>A</p>',
		'parts/footer-note.html': '<p>B</p>',
	});
	const { html } = await render(
		'<!-- wp:template-part {"slug":"masthead"} /--><!-- wp:template-part {"slug":"footer-note"} /-->',
	);
	expect(html.match(/<\w+(?= class="wp-block-template-part")/g)).toEqual(['<header', '<div']);
});

test('a theme loads the stylesheets that its PHP enqueues for visitors, with their images', async () => {
	const root = folderWith({
		'secret.css': '.secret{top:0}',
		'theme/theme.json': { version: 3 },
		'theme/functions.php': `<?php require_once __DIR__ . '/inc/assets.php'; require_once 'functions.php';`,
		'theme/inc/assets.php': `<?php
			function for_editors() { wp_enqueue_style('a', get_theme_file_uri('assets/css/notice.css')); }
			add_action('admin_enqueue_scripts', 'for_editors');
			if (class_exists('Shop')) { add_action('wp_enqueue_scripts', 'for_editors'); }
			function for_visitors(): void {
				wp_enqueue_style('b', get_template_directory_uri() . '/assets/css/reset.css');
				wp_enqueue_style('c', get_stylesheet_uri(), array('b'));
				wp_enqueue_style('d', get_theme_file_uri('../secret.css'));
				if (class_exists('Shop')) { wp_enqueue_style('a', get_theme_file_uri('assets/css/notice.css')); }
			}
			add_action('wp_enqueue_scripts', __NAMESPACE__ . '\\for_visitors');
`,
		'theme/style.css': '.style{top:0}',
		'theme/assets/css/notice.css': '.notice{top:0}',
		'theme/assets/css/reset.css': '.reset{background:url(../dot.png)}',
		'theme/assets/dot.png': 'image',
	});
	const { render, diagnostics } = await styledEngine({}, { theme: 'theme' }, { root });
	const { css } = await render('');
	expect(css).toMatch(/\.reset\{background:url\('\/_gutenberg\/theme\/dot\.\w+\.png'\)\}\.style\{top:0\}/);
	expect(css).not.toMatch(/\.notice|\.secret/);
	expect(diagnostics).toEqual([]);
});

test("the theme's fingerprint changes with the CSS of a block style", async () => {
	const fingerprintWith = async (css: string) => {
		const php = `<?php register_block_style('core/group', array('name' => 'a', 'inline_style' => '${css}'));`;
		return (await load({ 'theme.json': { version: 3 }, 'functions.php': php })).engine.theme.fingerprint;
	};
	expect(await fingerprintWith('a{top:0}')).not.toBe(await fingerprintWith('a{top:1px}'));
});

test("a block style's style_data styles each block type that it names, under theme.json", async () => {
	const { render } = await load({
		'theme.json': {
			version: 3,
			styles: { blocks: { 'core/group': { variations: { loud: { color: { text: 'tan' } } } } } },
		},
		'functions.php': `<?php register_block_style( array( 'core/group', 'core/paragraph' ), [
			'name' => 'loud', 'label' => $labels[ 'loud' ],
			'style_data' => array( 'color' => [ 'text' => 'gold', 'background' => pick( 1, 2 ) ], 'typography' => array( 'lineHeight' => 1.25, ) ),
			'inline_style' => '.is-style-loud{top:' . '7px}',
		] );`,
	});
	const loud = { className: 'is-style-loud' };
	const { css } = await render(group(loud, paragraph(loud)));
	expect(css).toMatch(/\.wp-block-group\.is-style-loud--\w+\)\{color:tan;line-height:1\.25;\}/);
	expect(css).toMatch(/p\.is-style-loud--\w+\)\{color:gold;line-height:1\.25;\}/);
	expect(css).toContain('.is-style-loud{top:7px}');
});

test("a variation's own file has viewports only inside its blocks", async () => {
	const narrow = (text: string) => ({ '@mobile': { color: { text } } });
	const styles = { ...narrow('gold'), blocks: { 'core/paragraph': narrow('tan') } };
	const { render } = await load({
		'theme.json': { version: 3 },
		'styles/a.json': { slug: 'a', blockTypes: ['core/group'], styles },
	});
	const { css } = await render(group({ className: 'is-style-a' }));
	expect(css).toContain('color:tan');
	expect(css).not.toContain('color:gold');
});

test("of patterns with one slug, a child theme's first file counts", async () => {
	const pattern = (text: string) => `<?php\n/**\n * Slug: mine/hero\n */\n?>\n${text}`;
	const files = {
		'parent/theme.json': { version: 3 },
		'parent/patterns/a.php': pattern('Parent'),
		'child/style.css': '/*\n Template: parent\n*/',
		'child/patterns/b.php': pattern('First'),
		'child/patterns/c.php': pattern('Copy'),
	};
	const { render } = await load(files, 'child');
	expect((await render('<!-- wp:pattern {"slug":"mine/hero"} /-->')).html).toBe('First');
});

test("a template part that names no theme is the active theme's, and not one that an earlier theme left", async () => {
	const part = (id: number, slug: string, term: number) => ({
		id,
		slug,
		type: 'wp_template_part',
		content: `<p>${slug} of ${term}</p>`,
		terms: [term],
	});
	const source = {
		theme: { slug: 'new' },
		terms: ['old', 'new'].map((slug, index) => ({ id: index + 1, taxonomy: 'wp_theme', slug, name: slug })),
		entries: [part(11, 'header', 1), part(12, 'footer', 2), part(13, 'footer', 1)],
	};
	const root = folderWith({ 'theme.json': { version: 3 }, 'parts/header.html': '<p>header of the folder</p>' });
	const { render } = await styledEngine(source, { theme: '.' }, { root });
	const { html } = await render(
		`<!-- wp:template-part {"slug":"header"} /--><!-- wp:template-part {"slug":"footer"} /-->
		<!-- wp:navigation {"overlay":"header"} /-->`,
	);
	expect(html.match(/(?<=<p>)[^<]+/g)).toEqual(['header of the folder', 'footer of 2', 'header of the folder']);
});

test("a font of the Font Library is read from the copy of the uploads, and a chosen variation's from the theme", async () => {
	const family = (slug: string, src: string) => [{ slug, fontFamily: slug, fontFace: [{ src }] }];
	const fontFamilies = {
		theme: family('a', 'https://blog.example/wp-content/themes/mine/a.woff2'),
		custom: family('b', 'https://blog.example/wp-content/uploads/fonts/b.woff2'),
	};
	const root = folderWith({ 'mine/theme.json': { version: 3 }, 'mine/a.woff2': 'A', 'uploads/fonts/b.woff2': 'B' });
	const source = { theme: { userStyles: { version: 3, settings: { typography: { fontFamilies } } } } };
	const { render } = await styledEngine(source, { theme: 'mine', images: { uploads: 'uploads' } }, { root });
	expect((await render('')).css.match(/(?<=url\('\/_gutenberg\/fonts\/)\w/g)).toEqual(['a', 'b']);
});
