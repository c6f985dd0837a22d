import { expect, test } from 'vitest';
import { createPage } from '../../../src/engine/page-state.ts';
import { folderWith, paragraph, styledEngine } from '../../support/styles.ts';

async function load(php: string, files = {}) {
	const json = { version: 3, templateParts: [{ name: 'aside', area: 'sidebar' }] };
	const root = folderWith({ 'mine/theme.json': json, 'mine/functions.php': `<?php ${php}`, ...files });
	return styledEngine({}, { theme: 'mine' }, { root });
}

test("a part's element is that of an area which the theme adds", async () => {
	const php = `add_filter( 'default_wp_template_part_areas', fn ( $areas ) => [ ...$areas, [ 'area' => 'sidebar', 'area_tag' => 'section' ] ] );`;
	const { render } = await load(php, { 'mine/parts/aside.html': '<p>A</p>' });
	expect((await render('<!-- wp:template-part {"slug":"aside"} /-->')).html).toMatch(/^<section /);
});

test('a theme adds the body classes that can be read, also on a condition', async () => {
	const { engine } = await load(`add_filter( 'body_class', function ( $classes ) {
		$classes[] = is_singular( 'post' ) ? 'reading' : 'listing';
		$classes[] = get_post_field( 'post_name' );
		return $classes;
	} );`);
	expect(engine.theme.bodyClasses(['single-post'])).toEqual(['single-post', 'reading']);
	expect(engine.theme.bodyClasses(['blog'])).toEqual(['blog', 'listing']);
});

test("a theme changes one type's part of the template hierarchy", async () => {
	const { engine } = await load(
		`add_filter( 'home_template_hierarchy', function ( $all ) { array_splice( $all, array_search( 'index.php', $all ), 0, 'archive.php' ); return $all; } );`,
	);
	expect(engine.theme.hierarchy(['front-page', 'home', 'index']).slice(0, 4)).toEqual([
		'front-page',
		'home',
		'archive',
		'index',
	]);
	expect(engine.theme.hierarchy(['tag-a', 'tag', 'archive', 'index'])).toEqual(['tag-a', 'tag', 'archive', 'index']);
});

test("a theme's script is loaded with its data, unless it needs WordPress", async () => {
	const { engine, readAsset } = await load(
		`add_action( 'wp_enqueue_scripts', function () {
			wp_enqueue_script( 'menu', get_theme_file_uri( 'a.js' ), [], null, true );
			wp_localize_script( 'menu', 'menu', [ 'depth' => 2 ] );
			wp_enqueue_script( 'slider', get_theme_file_uri( 'a.js' ), [ 'jquery' ] );
			wp_enqueue_script( 'likes', get_theme_file_uri( 'a.js' ) );
			wp_localize_script( 'likes', 'likes', [ 'key' => wp_create_nonce() ] );
		} );`,
		{ 'mine/a.js': 'start()' },
	);
	const page = createPage(engine);
	expect(engine.theme.scriptTags(page)).toMatchObject([{ attributes: { defer: true } }]);
	expect(String(await readAsset([...page.assets.names][0]!))).toBe('var menu = {"depth":"2"};\n;\nstart()');
	expect(page.diagnostics.map(({ subject }) => subject)).toEqual(['slider', 'likes']);
});

test("an image that saved markup takes from the theme's folder in WordPress is read from the copy", async () => {
	const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
	const root = folderWith({ 'mine/theme.json': { version: 3 }, 'mine/a.svg': svg });
	const { render } = await styledEngine({}, { theme: 'mine', images: {} }, { root });
	const { html } = await render('<img src="https://blog.example/wp-content/themes/mine/a.svg" alt="">');
	expect(html).toContain('src="/_gutenberg/');
});

test("a theme's binding source gives its value if all of its code can be read, and is reported if not", async () => {
	const php = `<?php add_action( 'init', function () {
		$words = fn ( $args, $block ) => str_word_count( strip_tags( get_post_field( 'post_content', $block->context['postId'] ) ) ) . $args['unit'];
		register_block_bindings_source( 'mine/words', [ 'get_value_callback' => $words ] );
		register_block_bindings_source( 'mine/secret', [ 'get_value_callback' => fn () => get_post_meta( get_the_ID(), '_secret', true ) ] );
	} );`;
	const root = folderWith({ 'mine/theme.json': { version: 3 }, 'mine/functions.php': php });
	const entries = [{ id: 1, slug: 'a', content: '<p>One, two</p>', meta: { _secret: 'SECRET' } }];
	const { render } = await styledEngine({ entries }, { theme: 'mine' }, { root });
	const bound = (source: string) =>
		paragraph({ metadata: { bindings: { content: { source, args: { unit: ' words' } } } } });
	const { html, diagnostics } = await render(bound('mine/words') + bound('mine/secret'), 1);
	expect(html.match(/(?<=>)\w[^<]+/g)).toEqual(['2 words', 'Text']);
	expect(diagnostics).toMatchObject([{ code: 'unknown-binding-source', subject: 'mine/secret' }]);
});
