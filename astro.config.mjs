// Builds the demo in demo-site/.
import node from '@astrojs/node';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import gutenberg from 'astro-gutenberg';
import rehypeSlug from 'rehype-slug';
import blocks from './demo-site/blocks/index.ts';
import { highlight } from './demo-site/highlight.ts';

export default defineConfig({
	site: 'https://magazine.example',
	srcDir: './demo-site',
	publicDir: './demo-site/public',
	outDir: './demo-site/dist',
	adapter: node({ mode: 'standalone' }),
	integrations: [
		preact(),
		gutenberg({
			source: './demo-site/content/export.xml',
			theme: './demo-site/theme/theme.json',
			images: { uploads: './demo-site/content/uploads' },
			layout: './demo-site/layout/Magazine.astro',
			templates: { post: './demo-site/layout/Story.astro', archive: './demo-site/layout/Stories.astro' },
			blocks,
			rehypePlugins: [rehypeSlug, highlight],
			formats: ['markdown', 'jsonld'],
			network: 'none',
		}),
	],
});
