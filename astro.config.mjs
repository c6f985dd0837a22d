// Builds the demo in demo-site/.
import node from '@astrojs/node';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import gutenberg from 'astro-gutenberg';
import rehypeSlug from 'rehype-slug';
import { afterglow } from './demo-site/blocks/index.ts';
import { highlight } from './demo-site/highlight.ts';
import { french } from './demo-site/labels.ts';

export default defineConfig({
	site: 'https://magazine.example',
	srcDir: './demo-site',
	outDir: './demo-site/dist',
	adapter: node({ mode: 'standalone' }),
	integrations: [
		preact(),
		gutenberg({
			source: './demo-site/content/export.xml',
			theme: './demo-site/theme',
			layout: 'theme',
			images: { uploads: './demo-site/content/uploads' },
			// An export has no slugs of authors.
			settings: {
				authorSlugs: { 'observing-desk': 'observing-desk', 'science-desk': 'science-desk', 'field-desk': 'field-desk' },
			},
			labels: { byLanguage: { fr: french } },
			extensions: [afterglow],
			rehypePlugins: [rehypeSlug, highlight],
			formats: ['markdown', 'jsonld'],
			network: 'none',
		}),
	],
});
