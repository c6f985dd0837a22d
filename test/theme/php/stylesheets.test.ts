import { expect, test } from 'vitest';
import { folderWith, group, styledEngine } from '../../support/styles.ts';

/** A theme with this functions.php, and a stylesheet for each name whose one rule has that name as its class. */
async function load(php: string, names: string, more = {}, settings = {}) {
	const sheets = names.split(' ').map((name) => [`mine/${name}.css`, `.is-${name.replace(/\W/g, '-')}-sheet{top:0}`]);
	const files = {
		'mine/theme.json': { version: 3 },
		'mine/functions.php': `<?php ${php}`,
		...Object.fromEntries(sheets),
	};
	const theme = 'child/style.css' in more ? 'child' : 'mine';
	const engine = await styledEngine({ settings }, { theme }, { root: folderWith({ ...files, ...more }) });
	const sheetsOf = async (markup = '') =>
		(await engine.render(markup)).css.match(/(?<=\.is-)[\w-]+(?=-sheet)|--wp--preset--color--black:/g) ?? [];
	return { ...engine, sheetsOf };
}

const GLOBAL = '--wp--preset--color--black:';
const onPages = (php: string, more = '') => `add_action( 'wp_enqueue_scripts', function () { ${php} }${more} );`;
const enqueue = (name: string, more = '') =>
	`wp_enqueue_style( '${name}', get_theme_file_uri( '${name}.css' )${more} );`;

test('stylesheets come in the order of their hooks, priorities and dependencies', async () => {
	const { sheetsOf, diagnostics } = await load(
		`${onPages(enqueue('last'), ', 20')}
		${onPages(`${enqueue('b', ", [ 'a' ]")} ${enqueue('a')} wp_add_inline_style( 'a', '.is-inline-sheet{}' );`)}
		${onPages(`${enqueue('orphan', ", [ 'of-a-plugin' ]")} ${enqueue('gone')} wp_dequeue_style( 'gone' );`)}
		add_action( 'enqueue_block_assets', function () { ${enqueue('early')} if ( is_admin() ) { ${enqueue('editor')} } } );
		add_action( 'admin_enqueue_scripts', function () { ${enqueue('editor')} } );
		add_action( 'wp_head', function () { ?><style>.is-head-sheet{}</style><?php } );`,
		'a b last orphan gone early editor style',
	);
	expect(await sheetsOf()).toEqual(['early', GLOBAL, 'a', 'inline', 'b', 'last', 'head']);
	expect(diagnostics).toEqual([]);
});

test("a child theme's function takes the place of its parent's", async () => {
	const { sheetsOf } = await load(
		`if ( ! function_exists( 'sheets' ) ) { function sheets() { ${enqueue('a')} } } add_action( 'wp_enqueue_scripts', 'sheets' );`,
		'a style',
		{
			'child/style.css': '/* Template: mine */ @import url("../mine/style.css") print; .is-child-sheet{top:0}',
			'child/functions.php': `<?php function sheets() { wp_enqueue_style( 'child', get_stylesheet_uri() ); }`,
		},
	);
	expect(await sheetsOf()).toEqual([GLOBAL, 'style', 'child']);
});

test("a block's stylesheets load once, with that block alone", async () => {
	const { sheetsOf } = await load(
		`add_action( 'init', function () {
			foreach ( glob( get_template_directory() . '/blocks/*.css' ) as $file ) {
				$name = basename( $file, '.css' );
				wp_enqueue_block_style( "core/$name", [ 'handle' => $name, 'src' => get_theme_file_uri( "blocks/$name.css" ) ] );
			}
			wp_register_style( 'loud', get_theme_file_uri( 'loud.css' ) );
			foreach ( [ 'a', 'b' ] as $name ) register_block_style( 'core/group', [ 'name' => $name, 'style_handle' => 'loud' ] );
		} );`,
		'blocks/group blocks/table loud',
	);
	expect(await sheetsOf(group())).toEqual(['blocks-group', 'loud', GLOBAL]);
	expect(await sheetsOf()).toEqual([GLOBAL]);
});

test('a right-to-left site gets the mirrored file, and a stylesheet keeps its media', async () => {
	const php = onPages(`${enqueue('a', ", [], null, 'print'")} wp_style_add_data( 'a', 'rtl', 'replace' );`);
	const { render } = await load(php, 'a a-rtl', {}, { language: 'ar' });
	expect((await render('')).css).toContain('@media print{.is-a-rtl-sheet{top:0}}');
});

test("a stylesheet's fonts and images are copied, and so are those of inline rules", async () => {
	const inline = `wp_add_inline_style( 'css/a', '@font-face{src:url(' . get_theme_file_uri( 'b.woff2' ) . ')}' );`;
	const files = { 'mine/css/a.css': 'a{background:url(../a.svg#b)}', 'mine/a.svg': '<svg/>', 'mine/b.woff2': 'W' };
	const { css } = await (await load(onPages(enqueue('css/a') + inline), 'style', files)).render('');
	expect(css).toMatch(/url\('\/_gutenberg\/theme\/a\.\w+\.svg#b'\).*url\('\/_gutenberg\/fonts\/b\.\w+\.woff2'\)/s);
});

test.each([
	[onPages(`if ( is_singular() ) { ${enqueue('a')} }`), 'functions.php:1 has a condition on is_singular()'],
	[onPages(enqueue('build/a')), 'build/a.css, which is not in its folder'],
	['\n}', 'functions.php:2 has a syntax error'],
	['while ( true );', 'more than a million steps'],
])('what cannot be read of %j is reported, with what to do', async (php, message) => {
	const { diagnostics } = await load(php, 'a');
	expect(diagnostics).toMatchObject([{ message: expect.stringContaining(message), hint: expect.any(String) }]);
});

test('a filter of theme.json applies', async () => {
	const { render } = await load(
		`add_filter( 'wp_theme_json_data_theme', fn ( $json ) => $json->update_with( [ 'version' => 3, 'styles' => [ 'color' => [ 'text' => 'tan' ] ] ] ) );`,
		'a',
	);
	expect((await render('')).css).toContain('color:tan');
});

test("theme.json's shared variation styles the block types that the PHP registers it for", async () => {
	const json = { version: 3, styles: { variations: { loud: { color: { text: 'tan' } } } } };
	const php = `register_block_style( 'core/group', [ 'name' => 'loud' ] );`;
	const { render } = await load(php, 'a', { 'mine/theme.json': json });
	expect((await render(group({ className: 'is-style-loud' }))).css).toContain('color:tan');
});
