import sharp from 'sharp';
import { COUNTER } from '../integration/sample-site.ts';

const block = (name: string, attributes: object, html: string) =>
	`<!-- wp:${name} ${JSON.stringify(attributes)} -->${html}<!-- /wp:${name} -->\n`;

const PHOTO = 'https://cms.example/wp-content/uploads/sea.png';
const VIDEO = 'https://www.youtube.com/watch?v=dQw4w9WgXcQ';

export const RED = block(
	'paragraph',
	{ style: { color: { text: '#ff0000' } } },
	'<p class="has-text-color" id="red" style="color:#ff0000">Kelp grows red.</p>',
);

const STYLED = [
	RED,
	// Core gives a border its style with the selector [style*=border-width].
	block(
		'group',
		{ layout: { type: 'flex' }, style: { spacing: { blockGap: '7px' } } },
		'<div class="wp-block-group" id="boxed" style="border-width:5px"><p>A</p><p>B</p></div>',
	),
	block(
		'embed',
		{ url: VIDEO, type: 'video', providerNameSlug: 'youtube' },
		`<figure class="wp-block-embed is-type-video"><div class="wp-block-embed__wrapper">\n${VIDEO}\n</div></figure>`,
	),
	block(
		'image',
		{ lightbox: { enabled: true }, style: { color: { duotone: ['#000066', '#ffff00'] } } },
		`<figure class="wp-block-image"><img src="${PHOTO}" alt="Sea" style="width:120px"/></figure>`,
	),
	block(
		'html',
		{},
		`<style>#a #b #c{color:green;top:1px!important;left:1px!important}</style>
		<div id="a"><div id="b"><p id="c" style="color:blue;top:2px;left:2px!important;position:relative">Cascade</p></div></div>
		<p style="font-family:'Sea &quot;Salt;\r\n color:teal">Unclosed</p><p style="color:navy;}p{display:none">Stray</p>
		<p style="background:url(../wave.png);--note:'é…'">Relative</p>
		<svg width="20" height="20"><style>.dot &gt; circle{fill:lime}</style><g class="dot"><circle r="9" style="opacity:.5"/></g></svg>
		<script>document.title = 'Removed'</script><button onclick="document.title = 'Removed'">Removed</button>`,
	),
	block('acme/trusted', {}, `<button id="trusted" onclick="textContent = 'Pressed'">Press</button>`),
	block('acme/counter', { start: 1, step: 1 }, RED.replace('"red"', '"in-island"')),
	block('acme/note', {}, '<aside>A <mark style="background-color:#00ffff">marked</mark> word</aside>'),
].join('');

const ELSEWHERE = block(
	'html',
	{},
	`<img src="https://pictures.example/a.png" alt=""><iframe title="Map" src="https://maps.example/embed"></iframe>
	<audio controls src="https://sounds.example/a.mp3"></audio><style>@font-face{font-family:Far;src:url(https://fonts.example/a.woff2)}</style>
	<p style="font-family:Far">Far</p><form method="post" action="https://forms.example/send"><button>Send</button></form>`,
);

const LAYOUT = `---
import { ClientRouter } from 'astro:transitions';
import { Blocks } from 'astro-gutenberg/components';
import './site.css';
---
<html lang="en"><head><meta charset="utf-8" /><title>{Astro.props.title}</title><ClientRouter /><slot name="head" /></head>
<body><nav>{['own', 'styled', 'loaded', 'now', 'search'].map((name) => <a href={'/' + name + '/'}>{name}</a>)}</nav><main><slot /></main>
<footer><Blocks markup={${JSON.stringify(RED.replace('"red"', '"in-footer"'))}} /></footer></body></html>`;

const ownPage = (code: string, body: string) => `---
import Layout from '../Layout.astro';
${code}
---
<Layout title="Own">${body}</Layout>`;

const WITH_CONTENT = `import { Content, Image } from 'astro-gutenberg/components';
import { getEntries } from 'astro-gutenberg/content';
const entry = (await getEntries()).find(({ slug }) => slug === 'styled');`;

export const OPTIONS = `source: './content', network: 'none', images: { uploads: './uploads' },
	settings: { title: 'Tides', home: 'https://cms.example' }, pages: { search: true }, sanitize: { trustedBlocks: ['acme/trusted'] },
	blocks: [
		defineBlock({ name: 'acme/counter', component: './src/Counter.jsx', client: 'load' }),
		defineBlock({ name: 'acme/note', attributes: { text: { type: 'rich-text', source: 'rich-text', selector: 'aside' } }, component: './src/Note.astro' }),
	]`;

/** A site with each kind of inline code, and pages of the user's that show it in each way. */
export async function siteFiles() {
	return {
		'content/styled.html': STYLED,
		'content/scripted.html': block('acme/trusted', {}, "<script>document.title = 'Ran'</script>"),
		'content/elsewhere.html': ELSEWHERE,
		'uploads/sea.png': await sharp({ create: { width: 300, height: 200, channels: 3, background: 'teal' } })
			.png()
			.toBuffer(),
		'src/Counter.jsx': COUNTER,
		'src/Note.astro': '<aside set:html={Astro.props.attributes.text} />',
		'src/Layout.astro': LAYOUT,
		'src/site.css': 'nav a{margin:4px}',
		'src/content.config.ts': `import { defineCollection } from 'astro:content';
			import { gutenbergLoader } from 'astro-gutenberg/loader';
			export const collections = { posts: defineCollection({ loader: gutenbergLoader() }) };`,
		'src/pages/own.astro': ownPage('', '<h1>Own</h1>'),
		'src/pages/inline.astro': ownPage(
			'',
			`<p id="own" style="color:#ff0000">Own</p><script is:inline>document.title = 'Ran'</script>`,
		),
		'src/pages/shown.astro': ownPage(WITH_CONTENT, `<Content {entry} /><Image src="${PHOTO}" alt="" />`),
		'src/pages/now.astro': ownPage(`${WITH_CONTENT}\nexport const prerender = false;`, '<Content {entry} />'),
		'src/pages/loaded.astro': ownPage(
			`import { getCollection, render } from 'astro:content';
			const { Content } = await render((await getCollection('posts')).find(({ data }) => data.slug === 'styled'));`,
			'<Content />',
		),
	};
}
