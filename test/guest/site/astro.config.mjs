import tailwind from '@tailwindcss/vite';
import { defineConfig } from 'astro/config';
import gutenberg from 'astro-gutenberg';

export default defineConfig({
	site: 'https://chandlery.example',
	security: { csp: true },
	vite: { plugins: [tailwind()] },
	integrations: [
		gutenberg({
			source: './export.xml',
			network: 'none',
			theme: './theme.json',
			images: { uploads: './uploads' },
			layout: './src/Layout.astro',
			templates: { post: './src/Post.astro' },
			pages: { base: '/blog/', search: 'site' },
			styles: { scope: 'content' },
			headingIds: true,
		}),
	],
});
