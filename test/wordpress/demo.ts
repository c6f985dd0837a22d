import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import type { WordPress } from './index.ts';

const content = join(import.meta.dirname, '../../demo-site/content');

const POLYLANG = 'language|term_language|post_translations|term_translations';

/**
 * The demo's export without its French and Polylang's terms. A WordPress that lacks the plugin would list both
 * languages together, and give each group of translations an archive.
 */
export function englishDemo(): string {
	const xml = readFileSync(join(content, 'export.xml'), 'utf8');
	const groups = xml.matchAll(/\[term_translations\].*?s:2:"fr";i:(\d+);/gs);
	const frenchTerms = Array.from(groups, ([, id]) => id).join('|');
	const isLeftOut = new RegExp(
		`domain="language" nicename="fr"|<wp:term_id>(${frenchTerms})<|<wp:term_taxonomy><!\\[CDATA\\[(${POLYLANG})\\]`,
	);
	return xml
		.replace(/<(item|wp:category|wp:tag|wp:term)>.*?<\/\1>/gs, (record) => (isLeftOut.test(record) ? '' : record))
		.replace(new RegExp(`<category domain="(${POLYLANG})".*?</category>`, 'g'), '');
}

export function importDemo(wordpress: WordPress) {
	return wordpress.importExport(englishDemo(), join(content, 'uploads'));
}

/** An upload as WordPress would serve it. It makes its thumbnails at a quality of 82. */
export async function demoUpload(path: string): Promise<Buffer> {
	const [suffix, width, height] = /-(\d+)x(\d+)(?=\.\w+$)/.exec(path) ?? [];
	const original = readFileSync(join(content, 'uploads', suffix ? path.replace(suffix, '') : path));
	return suffix ? sharp(original).resize(Number(width), Number(height)).jpeg({ quality: 82 }).toBuffer() : original;
}

const THUMBNAILS = `$paths = [];
	foreach (get_posts(['post_type' => 'attachment', 'numberposts' => -1]) as $post) {
		$meta = wp_get_attachment_metadata($post->ID);
		foreach ($meta['sizes'] as $size) $paths[] = dirname($meta['file']) . '/' . $size['file'];
	}
	return $paths;`;

/** The repository has only the originals, and WordPress's own pages show the smaller sizes. */
export async function addDemoThumbnails(wordpress: WordPress): Promise<void> {
	const paths: string[] = await wordpress.run(THUMBNAILS);
	for (const path of paths) wordpress.writeFile(`wp-content/uploads/${path}`, await demoUpload(path));
}
