import { beforeAll, expect, test } from 'vitest';
import { temporaryFolder } from '../../support/engine.ts';
import { block, folderWith, styledEngine } from '../../support/styles.ts';
import { startWordPress, type WordPress } from '../../wordpress/index.ts';
import { type Proxy as Host, startProxy } from '../../wordpress/proxy.ts';
import { lackOfPhp } from '../../wordpress/system-php.ts';
import { load } from './support.ts';

const part = (slug: string) => `<!-- wp:template-part {"slug":"${slug}"} /-->`;
const TABLE = block('table', {}, '<figure class="wp-block-table"><table></table></figure>');
const THEME = {
	'quay/style.css': '/* Theme Name: Quay */ .of-the-theme{top:0}',
	'quay/theme.json': { version: 2, customTemplates: [{ name: 'wide', title: 'Wide', postTypes: ['page'] }] },
	'quay/templates/index.html': `<!-- wp:post-content /-->${part('footer')}`,
	'quay/templates/wide.html': '<!-- wp:post-content /-->',
	'quay/templates/404.html': '<!-- wp:search /--><!-- wp:pattern {"slug":"quay/lost"} /-->',
	'quay/parts/footer.html': '<p>From the file</p>',
	'quay/patterns/lost.php':
		'<?php\n/**\n * Title: Lost\n * Slug: quay/lost\n */\n?>\n<p>Lost at <?php echo "sea"; ?></p>',
	'quay/blocks/table.css': '.of-tables{top:0}',
	'quay/blocks/search.css': '.of-searches{top:0}',
	'quay/menu.js': 'document.body.dataset.menu = "on";',
	'quay/likes.js': 'fetch(likes.url);',
	'quay/functions.php': `<?php
		add_filter('body_class', fn ($classes) => array_merge($classes, is_front_page() ? ['moored', 'hero'] : ['moored']));
		add_action('wp_enqueue_scripts', function () {
			wp_enqueue_style('main', get_stylesheet_uri());
			wp_enqueue_script('menu', get_theme_file_uri('menu.js'), [], '1', true);
			wp_enqueue_script('likes', get_theme_file_uri('likes.js'), [], '1', true);
			wp_localize_script('likes', 'likes', ['nonce' => wp_create_nonce()]);
		});
		add_action('init', function () {
			foreach (['table', 'search'] as $name) {
				wp_enqueue_block_style("core/$name", ['handle' => "quay-$name", 'src' => get_theme_file_uri("blocks/$name.css")]);
			}
		});`,
};

const cacheDir = temporaryFolder();
let wordpress: WordPress;
let proxy: Host;

/** WordPress 6.5 shows its templates only to an administrator. */
function sync(trial = {}) {
	proxy.use();
	return load(proxy.origin, { account: wordpress.administrator, cacheDir, ...trial });
}

beforeAll(async () => {
	const php = lackOfPhp() ? 'wasm' : 'system';
	wordpress = await startWordPress({ php, theme: './quay', base: folderWith(THEME) });
	proxy = await startProxy(wordpress.url);
	const page = `['post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Tides', 'post_content' => $input]`;
	await wordpress.run(
		`kses_remove_filters(); update_post_meta(wp_insert_post(${page}), '_wp_page_template', 'wide');`,
		TABLE,
	);
	return async () => {
		proxy.close();
		await wordpress.close();
	};
});

test("a sync brings the theme's templates, parts and patterns, and each entry's template", async () => {
	const { site, entry, warnings } = await sync();
	const slugsOf = (type: string) => site.entries.flatMap((it) => (it.type === type ? it.slug : [])).sort();
	expect([slugsOf('wp_template'), slugsOf('wp_template_part')]).toEqual([['404', 'index', 'wide'], ['footer']]);
	expect(entry('tides')?.meta).toEqual({ _wp_page_template: 'wide' });
	const { render } = await styledEngine(site);
	expect((await render(entry('404')!.content)).html).toContain('Lost at sea');
	expect(warnings).toEqual([]);
});

test("a block has the theme's stylesheet for it, though the front page lacks that block", async () => {
	const { render } = await styledEngine((await sync()).site, {}, { hasSearch: true });
	const sheetsOf = async (markup: string) => (await render(markup)).css.match(/\.of-[\w-]+/g);
	expect(await sheetsOf(TABLE)).toEqual(['.of-tables', '.of-the-theme']);
	expect(await sheetsOf('<!-- wp:search /-->')).toEqual(['.of-searches', '.of-the-theme']);
	expect(await sheetsOf('')).toEqual(['.of-the-theme']);
});

test('the body classes of all pages are kept, and the scripts that need no WordPress', async () => {
	expect((await sync()).site.theme.assets).toMatchObject({
		bodyClasses: ['moored'],
		scripts: [{ name: 'menu', code: THEME['quay/menu.js'], timing: 'deferred' }, { name: 'likes' }],
	});
	expect(JSON.stringify((await sync()).site)).not.toContain('nonce');
});

test('an edit in the site editor shows in the next sync, which fetches no entry and no page, and offline', async () => {
	const before = await sync();
	await wordpress.run(
		`kses_remove_filters();
		$id = wp_insert_post(['post_type' => 'wp_template_part', 'post_status' => 'publish', 'post_name' => 'footer', 'post_content' => $input]);
		wp_set_object_terms($id, 'quay', 'wp_theme');`,
		`<p>Edited</p>${block('paragraph', { blockVisibility: { hideBlock: true } }, '<p>Hidden</p>')}`,
	);
	const after = await sync();
	expect(after.entry('footer')?.content).toBe('<p>Edited</p>');
	expect(after.entry('index')).toEqual(before.entry('index'));
	expect(after.site.theme).toEqual(before.site.theme);
	const bodies = proxy.log.filter(({ url }) => /content\.r/.test(url.searchParams.get('_fields') ?? ''));
	expect(bodies.map(({ url }) => url.href).filter((href) => !href.includes('template'))).toEqual([]);
	expect((await sync({ network: 'none' })).site).toEqual(after.site);
});

test('a role that may not read the templates gets none', async () => {
	const { site, warnings } = await sync({ account: wordpress.editor, cacheDir: undefined });
	expect([site.entries.filter(({ type }) => type?.startsWith('wp_template')), warnings]).toEqual([[], []]);
});
