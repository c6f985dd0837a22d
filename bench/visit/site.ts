import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import sharp from 'sharp';
import { importDemo } from '../../test/wordpress/demo.ts';
import { startWordPress, type WordPress } from '../../test/wordpress/index.ts';
import { lackOfPhp } from '../../test/wordpress/system-php.ts';
import { astroProject, REPOSITORY } from '../astro-project.ts';
import type { Bench } from '../measure.ts';

const MISSING_IMAGES = `$missing = [];
	foreach (get_posts(['post_type' => 'attachment', 'post_mime_type' => 'image', 'numberposts' => -1]) as $post) {
		$meta = wp_get_attachment_metadata($post->ID);
		if (empty($meta['file'])) $meta = ['file' => get_post_meta($post->ID, '_wp_attached_file', true), 'width' => 1200, 'height' => 800];
		if (!$meta['file']) continue;
		foreach ([$meta, ...array_values($meta['sizes'] ?? [])] as $size) {
			$path = 'wp-content/uploads/' . dirname($meta['file']) . '/' . basename($size['file']);
			if (!file_exists(ABSPATH . $path)) $missing[] = [$path, (int) $size['width'], (int) $size['height']];
		}
	}
	return $missing;`;

const FIVE_PAGES = `$posts = get_posts(['numberposts' => 2, 'has_password' => false]);
	$others = [get_option('page_on_front'), get_option('page_for_posts')];
	$pages = get_posts(['post_type' => 'page', 'numberposts' => 1, 'has_password' => false, 'exclude' => $others]);
	$categories = get_categories(['orderby' => 'count', 'order' => 'DESC', 'number' => 1]);
	$urls = [home_url('/'), ...array_map('get_permalink', $posts), ...array_map('get_term_link', $categories), ...array_map('get_permalink', $pages)];
	return [get_bloginfo('version'), wp_get_theme()->name, array_map('wp_make_link_relative', $urls)];`;

/** An export has no files, and a broken image has another size. So each gets a plain picture, and so do avatars. */
async function addImages(wordpress: WordPress): Promise<void> {
	const missing: [string, number, number][] = await wordpress.run(MISSING_IMAGES);
	for (const [path, width, height] of missing) {
		const format = (['png', 'gif', 'webp'] as const).find((it) => extname(path) === `.${it}`) ?? 'jpeg';
		if (!width || !height) continue;
		const picture = sharp({ create: { width, height, channels: 3, background: '#89a' } });
		wordpress.writeFile(path, await picture.toFormat(format).toBuffer());
	}
	const plugin = readFileSync(join(REPOSITORY, 'test/wordpress/local-avatars.php'));
	wordpress.writeFile('wp-content/mu-plugins/local-avatars.php', plugin);
	wordpress.writeFile('wp-content/avatar.svg', '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>');
}

export interface Site {
	wordpress: WordPress;
	/** Such as "WordPress 6.5.5 with Twenty Twenty-Four". */
	name: string;
	/** The home page, the two latest posts, the largest category and the latest page. */
	paths: string[];
}

export async function startSite(bench: Bench): Promise<Site> {
	const wordpress = await startWordPress({
		wordpress: bench.wordpress,
		theme: bench.theme,
		export: bench.export,
		php: lackOfPhp() ? 'wasm' : 'system',
		remembers: true,
	});
	if (!bench.export) await importDemo(wordpress);
	await addImages(wordpress);
	const [version, theme, paths]: [string, string, string[]] = await wordpress.run(FIVE_PAGES);
	return { wordpress, name: `WordPress ${version} with ${theme}`, paths };
}

/** Builds the running site with its theme's pages, its search and its comment forms, and gives the output's folder. */
export async function buildSite({ url, administrator }: WordPress, folder: string): Promise<string> {
	const project = astroProject(folder, 'visit');
	const options = { source: url, layout: 'theme', network: 'source', forms: 'wordpress' };
	project.write({
		'.env': `WORDPRESS_USER=${administrator.user}\nWORDPRESS_APP_PASSWORD="${administrator.password}"\n`,
		'astro.config.mjs': `import gutenberg from 'astro-gutenberg';
export default { site: 'https://blog.example', integrations: [gutenberg(${JSON.stringify(options)})] };`,
	});
	await project.build();
	return join(project.root, 'dist');
}
