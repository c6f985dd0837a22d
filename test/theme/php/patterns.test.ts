import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Diagnostic } from '../../../src/errors/diagnostic.ts';
import type { StyledPage } from '../../../src/theme/page-styles.ts';
import { folderWith, styledEngine } from '../../support/styles.ts';

type Files = Parameters<typeof folderWith>[0];

const REGISTER = `<?php register_block_pattern( 'mine/a', array( 'filePath' => __DIR__ . '/a.php' ) );`;
const themeWith = (files: Files) =>
	folderWith({ 'mine/theme.json': { version: 3 }, 'mine/functions.php': REGISTER, ...files });

async function patternIn(root: string, settings = {}, theme = 'mine') {
	const { engine, diagnostics } = await styledEngine({ settings }, { theme }, { root });
	const page = { report: (it: Diagnostic) => diagnostics.push(it), assets: { use() {} } };
	const markup = engine.theme.pattern('mine/a', page as unknown as StyledPage);
	return { markup, messages: diagnostics.map(({ message }) => message) };
}

const read = (php: string | Buffer, files: Files = {}, settings = {}) =>
	patternIn(themeWith({ 'mine/a.php': php, ...files }), settings);

// Each was included by PHP 8.2 under WordPress 7.1.
const RECORDED: { php: string; printed: string }[] = JSON.parse(
	readFileSync(new URL('printed.json', import.meta.url), 'utf8'),
);

test.each(RECORDED)('$php prints what it does in WordPress', async ({ php, printed }) => {
	expect(await read(php)).toEqual({ markup: printed, messages: [] });
});

test("a pattern has the site's name, its address and this year", async () => {
	const php = `<?php bloginfo( 'name' ); echo ' ', esc_url( home_url( '/a' ) ), ' ', gmdate( 'Y' );`;
	const { markup } = await read(php, {}, { title: 'A & B' });
	expect(markup).toBe(`A &amp; B https://blog.example/a ${new Date().getUTCFullYear()}`);
});

test("a pattern has the addresses of the site's feeds", async () => {
	const php = `<?php echo get_feed_link(), ' ', get_feed_link( 'atom' ), ' ', get_bloginfo( 'rss2_url' ), ' ';
		bloginfo( 'comments_atom_url' );`;
	const paths = ['/feed/', '/feed/atom/', '/feed/', '/comments/feed/atom/'];
	expect(await read(php)).toEqual({
		markup: paths.map((path) => `https://blog.example${path}`).join(' '),
		messages: [],
	});
});

test("each spelling of the theme's URL gives the right theme's file", async () => {
	const root = folderWith({
		'mine/theme.json': { version: 3 },
		'mine/functions.php': `${REGISTER} define( 'MINE', trailingslashit( get_template_directory_uri() ) );`,
		'mine/a.php': `<?php echo MINE . 'a.png ', get_parent_theme_file_uri( '/a.png' ), ' ', get_theme_file_uri( 'a.png' ), ' ',
			get_stylesheet_directory_uri(), '/a.png?v=1 ', wp_json_encode( get_theme_file_uri( 'b.png' ) );`,
		'mine/a.png': 'parent',
		'mine/b.png': 'only in the parent',
		'child/style.css': '/* Template: mine */',
		'child/a.png': 'child',
	});
	const { markup, messages } = await patternIn(root, {}, 'child');
	const [parent, sameParent, child, sameChild, inJson] = markup!.split(' ');
	expect([sameParent, sameChild, messages]).toEqual([parent, child, []]);
	expect(parent).not.toBe(child);
	expect(inJson).toMatch(/^"\/_gutenberg\/theme\/b\.\w+\.png"$/);
});

test('a class that an autoloader would find may register the arrays that files return', async () => {
	const { markup } = await read('', {
		'mine/functions.php': `<?php require __DIR__ . '/vendor/autoload.php'; new Mine\\Patterns();`,
		'mine/inc/class-patterns.php': `<?php namespace Mine;\nclass Patterns {
			function __construct() { add_action( 'init', array( $this, 'run' ) ); }
			function run() {
				foreach ( glob( __DIR__ . '/patterns/*.php' ) as $file ) register_block_pattern( 'mine/' . basename( $file, '.php' ), require $file );
			}
		}`,
		'mine/inc/patterns/a.php': `<?php return array( 'title' => 'A', 'content' => '<p>' . esc_html__( 'A & B', 'mine' ) . '</p>' );`,
	});
	expect(markup).toBe('<p>A &amp; B</p>');
});

test.each([
	[`a<?php\necho '<b>' . esc_html( get_the_title() ) . '</b>'; ?>b`, 'a<b></b>b', 'a.php:2 needs get_the_title()'],
	['<?php if ( is_single() ) : ?>a<?php else : ?>b<?php endif;', 'b', 'has a condition on is_single()'],
	['<?php foreach ( get_posts() as $post ) echo 1; ?>b', 'b', 'needs get_posts()'],
	[`<?php echo get_theme_mod( 'tone', 'warm' );`, 'warm', 'reads the setting tone'],
	['a<?php\n\necho (;', '', 'a.php:3 has a syntax error'],
	['<?php echo `id`; system( "id" );', '', 'needs a shell command'],
	['<?php eval( "echo 1;" );', '', 'needs the syntax "eval"'],
	['a<?php while ( true );', 'a', 'more than a million steps'],
	['<?php function a() { a(); } a();', '', 'nested too deeply'],
	['<?php include __FILE__;', '', 'nested too deeply'],
	['<?php class A extends A {} new A();', '', 'nested too deeply'],
	[`<?php echo ${'('.repeat(50_000)}1;`, '', 'has a syntax error'],
	['<?php $a = "a"; for ( ;; ) $a .= $a;', '', 'more than 4 MiB'],
	['<?php echo str_repeat( "a", 1e12 );', '', 'more than 4 MiB'],
	['<?php range( 1, 1e12 );', '', 'more than 100,000 items'],
	['<?php $a = []; for ( $i = 0; $i < 99; $i++ ) $a = [ $a, $a ]; echo json_encode( $a );', '', '100,000 items'],
	['<?php for ( ;; ) $a[] = 1;', '', 'more than a million steps'],
	['<?php preg_match( "/(a+)+b/", str_repeat( "a", 60 ) );', '', 'takes too long'],
])('a pattern that cannot be read keeps what can, and is named with the place: %#', async (php, markup, problem) => {
	const result = await read(php);
	expect(result.markup).toBe(markup);
	expect(result.messages).toEqual([expect.stringMatching(/^The pattern mine\/a /)]);
	expect(result.messages[0]).toContain(problem);
});

test("a pattern can print no file outside the theme, no private one in it, and not this machine's paths", async () => {
	const php = `<?php include '../secret.php'; include 'link.php'; echo file_get_contents( __DIR__ . '/.env' ), __DIR__;`;
	const root = themeWith({ 'mine/a.php': php, 'secret.php': 'SECRET', 'mine/.env': 'SECRET' });
	symlinkSync(join(root, 'secret.php'), join(root, 'mine/link.php'));
	expect((await patternIn(root)).markup).toBe('/wordpress/wp-content/themes/mine');
});

const plain = '<?php\n$a = 1; ?>\n<p><?php _e( "Été" ); ?></p>\n';

test.each([
	['a byte-order mark', Buffer.from(`\ufeff${plain}`)],
	['CRLF', Buffer.from(plain.replaceAll('\n', '\r\n'))],
	['UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le')],
	['Windows-1252', Buffer.from(plain, 'latin1')],
])('a pattern with %s reads as a clean one', async (_, bytes) => {
	expect(await read(bytes)).toEqual({ markup: '<p>Été</p>\n', messages: [] });
});

/** A `.mo` file, as GNU gettext's manual lays it out. */
function catalog(pairs: [string, string][]) {
	const texts = [...pairs.map(([original]) => original), ...pairs.map(([, translated]) => translated)];
	const numbers = [0x950412de, 0, pairs.length, 28, 28 + pairs.length * 8, 0, 0];
	let offset = 28 + texts.length * 8;
	for (const length of texts.map((text) => Buffer.byteLength(text))) {
		numbers.push(length, offset);
		offset += length + 1;
	}
	return Buffer.concat([Buffer.from(Uint32Array.from(numbers).buffer), Buffer.from(`${texts.join('\0')}\0`)]);
}

const POLISH = catalog([
	['', 'Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n'],
	['Search', 'Szukaj'],
	['noun\x04Post', 'Wpis'],
	['file\0files', 'plik\0pliki\0plików'],
]);
const TEXTS = `<?php esc_html_e( 'Search', 'mine' ); echo ' ', __( 'Search', 'other' ), ' ', _x( 'Post', 'noun', 'mine' );
	foreach ( [ 1, 3, 5 ] as $n ) echo ' ', _n( 'file', 'files', $n, 'mine' );`;

test.each(['mine/languages/pl_PL.mo', 'languages/themes/mine-pl_PL.mo'])(
	"a pattern is in the site's language if %s is there",
	async (file) => {
		const theme = { 'theme.json': { version: 3 }, 'functions.php': REGISTER, 'a.php': TEXTS };
		const files = Object.entries(theme).map(([name, it]) => [`themes/mine/${name}`, it]);
		const root = folderWith({ ...Object.fromEntries(files), [file.replace(/^mine/, 'themes/mine')]: POLISH });
		for (const language of ['pl-PL', 'pl']) {
			expect((await patternIn(root, { language }, 'themes/mine')).markup).toBe('Szukaj Search Wpis plik pliki plików');
		}
	},
);

test('a translation that is cut short is reported, and the texts stay as they are', async () => {
	const { markup, messages } = await read(
		TEXTS,
		{ 'mine/languages/pl_PL.mo': POLISH.subarray(0, 99) },
		{ language: 'pl' },
	);
	expect(markup).toBe('Search Search Post file files files');
	expect(messages).toEqual([expect.stringContaining('pl_PL.mo is damaged')]);
});
