/** A theme and content that reach for all that a site's own CSS also styles. */
import { block, folderWith, group, paragraph } from '../support/styles.ts';

export const THEME_FILES = {
	'theme.json': JSON.stringify({
		version: 3,
		settings: {
			appearanceTools: true,
			useRootPaddingAwareAlignments: true,
			layout: { contentSize: '640px', wideSize: '60rem' },
			color: { palette: [{ slug: 'sea', name: 'Sea', color: '#006699' }] },
			typography: {
				fontFamilies: [{ slug: 'body', fontFamily: 'Salt, serif', fontFace: [{ src: 'file:./salt.woff2' }] }],
			},
		},
		styles: {
			color: { text: '#332211', background: '#fffaf0' },
			typography: { fontFamily: 'var:preset|font-family|body', fontSize: '1.25rem', lineHeight: '1.4' },
			spacing: { blockGap: '1.5rem', padding: { left: '30px', right: '30px' } },
			elements: {
				heading: { color: { text: '#aa0000' }, typography: { fontWeight: '400' } },
				h2: { typography: { fontSize: '2rem' } },
				link: { color: { text: '#008000' } },
				button: { color: { background: '#aa00aa' } },
			},
			blocks: { 'core/quote': { color: { text: '#555555' }, spacing: { padding: { left: '22px' } } } },
			css: 'ul{list-style:square} :root{--extra:1} button{letter-spacing:1px}',
		},
	}),
	'salt.woff2': 'wOF2',
	'functions.php': `<?php add_action('wp_enqueue_scripts', function () { wp_enqueue_style('salt', get_stylesheet_uri()); });`,
	'style.css': `/* Theme Name: Salt */
html{box-sizing:border-box;scroll-behavior:smooth}*,*::before{box-sizing:inherit}body::before{content:"x"}
@media (min-width:600px){body{word-spacing:1px}h1,h2:after{content:"§";margin-left:.5rem}}
@keyframes spin{to{opacity:.99}}.spinning{animation:1s paused spin}
@layer vendor{em{font-weight:600}}.entry-content>p{text-indent:2px}.card{& b{color:teal}}`,
	'templates/index.html': block(
		'group',
		{ tagName: 'main' },
		'<main class="wp-block-group"><!-- wp:post-content /--></main>',
	),
	'parts/header.html': block('heading', {}, '<h2 class="wp-block-heading">In the part</h2>'),
};

export const guestTheme = () => folderWith(THEME_FILES);

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

export const HEADING = block('heading', {}, '<h2 class="wp-block-heading">Knots</h2>');
export const LIST = block(
	'list',
	{},
	`<ul class="wp-block-list">${block('list-item', {}, '<li>A <a href="https://example.com/">link</a></li>')}</ul>`,
);
export const BUTTON = block(
	'buttons',
	{},
	`<div class="wp-block-buttons">${block('button', {}, '<div class="wp-block-button"><a class="wp-block-button__link wp-element-button" href="https://example.com/">Go</a></div>')}</div>`,
);
export const PICKED = paragraph(
	{ textColor: 'sea', style: { typography: { fontSize: '1.5rem' } } },
	'<p class="has-sea-color has-text-color" style="font-size:1.5rem">Picked <a href="https://example.com/">here</a></p>',
);
export const LIGHTBOX = block(
	'image',
	{ lightbox: { enabled: true } },
	`<figure class="wp-block-image size-full"><img src="${PIXEL}" alt="Dot" width="80" height="80"/></figure>`,
);

const OLD_HTML = `<h1>One</h1><h3 align="right">Three</h3><p align="center"><b>b</b> <em>em</em> <small>s</small> <sub>2</sub> <abbr title="t">a</abbr> <code>c</code> <q>q</q> <q lang="fr">é</q> <span dir="rtl" draggable="true">r</span> <a name="n">n</a> <font color="ff0000" size="+2" face="Georgia">f</font></p>
<ol type="A"><li>x<ol type="a" start="3"><li>y</li></ol></li></ol><ul type="circle"><li>z</li></ul><dl><dt>t</dt><dd>d</dd></dl><pre>p</pre><hr width="50%" size="4"><p hidden>h</p>
<table border="1" cellpadding="5" cellspacing="3" width="90%" bgcolor="#eeeeee"><tr valign="top"><th>h</th><td align="right" width="40" nowrap>c<table><tr><td>i</td></tr></table></td></tr></table>
<img src="${PIXEL}" width="40" height="20" hspace="4" border="2" align="left" alt=""><br clear="all"><video width="100" height="60" controls></video>
<svg width="20" height="10" viewBox="0 0 2 1" fill="red"><path d="M0 0h2v1z" stroke="blue"/></svg><math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>
<details><summary>s</summary>d</details><fieldset><legend>l</legend><label>l <input type="search" placeholder="p"></label><textarea></textarea><select><option>o</option></select><button type="button">b</button></fieldset>
<style>address{color:orange} h2{text-decoration:overline}</style><address class="card spinning">a <b>b</b></address>`;

export const EVERYTHING = [
	HEADING,
	paragraph(),
	LIST,
	BUTTON,
	PICKED,
	LIGHTBOX,
	block('quote', {}, `<blockquote class="wp-block-quote">${paragraph()}<cite>c</cite></blockquote>`),
	group({ layout: { type: 'flex' }, style: { spacing: { blockGap: '3rem' } } }, paragraph() + paragraph()),
	block(
		'group',
		{ align: 'full', layout: { type: 'constrained' } },
		`<div class="wp-block-group alignfull">${paragraph()}</div>`,
	),
	block('html', {}, OLD_HTML),
].join('');
