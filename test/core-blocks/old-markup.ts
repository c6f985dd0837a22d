import { block, paragraph } from '../blocks/markup.ts';

const inner = (name: string, attributes: object, innerBlocks: object[] = []) => ({
	name: `core/${name}`,
	attributes,
	innerBlocks,
});
const item = (content: string, ...lists: object[]) => inner('list-item', { content }, lists);
const centered = { typography: { textAlign: 'center' } };
const family = { typography: { fontFamily: 'var:preset|font-family|serif' } };
const template = block('post-template', {}, block('post-title'));
const query = (attributes: object) => block('query', attributes, `<div class="wp-block-query">${template}</div>`);
const row = '<tbody><tr><td>a</td></tr></tbody>';

/** Markup as earlier editors saved it, each with part of what the editor of WordPress 7.1 reads from it. */
export const OLD_MARKUP: [title: string, markup: string, attributes: object, rest?: object][] = [
	['core/text', block('text', {}, '<p>a</p>'), { content: 'a' }, { name: 'core/paragraph' }],
	[
		'a centred paragraph',
		block('paragraph', { align: 'center' }, '<p class="has-text-align-center">a</p>'),
		{ style: centered },
	],
	[
		'a paragraph with a custom colour and size',
		block(
			'paragraph',
			{ customTextColor: '#111111', customFontSize: 20 },
			'<p style="color:#111111;font-size:20px" class="has-text-color">a</p>',
		),
		{ style: { color: { text: '#111111' }, typography: { fontSize: 20 } } },
	],
	['a paragraph of bare text', block('paragraph', {}, 'Just text'), { content: 'Just text' }],
	[
		'a centred heading',
		block('heading', { align: 'center' }, '<h2 style="text-align:center">a</h2>'),
		{ style: centered },
	],
	[
		'a list with no item blocks',
		block('list', {}, '<ul><li>a</li><li>b<ol start="3"><li>c</li></ol></li></ul>'),
		{ ordered: false, values: '' },
		{ innerBlocks: [item('a'), item('b', inner('list', { ordered: true, start: 3 }, [item('c')]))] },
	],
	[
		'a list with a lettered type',
		block('list', { ordered: true, type: 'A' }, `<ol type="A">${block('list-item', {}, '<li>a</li>')}</ol>`),
		{ type: 'upper-alpha' },
	],
	[
		'a quote with no paragraph blocks',
		block(
			'quote',
			{ align: 'right' },
			'<blockquote style="text-align:right" class="wp-block-quote"><p>a</p><p>b</p><cite>Me</cite></blockquote>',
		),
		{ citation: 'Me', textAlign: 'right' },
		{ innerBlocks: [inner('paragraph', { content: 'a' }), inner('paragraph', { content: 'b' })] },
	],
	[
		'a large quote',
		block('quote', { style: 2 }, '<blockquote class="wp-block-quote is-large"><p>a</p></blockquote>'),
		{ className: 'is-large' },
	],
	[
		'a pullquote of two paragraphs',
		block(
			'pullquote',
			{ customMainColor: '#333333' },
			'<figure class="wp-block-pullquote" style="border-color:#333333"><blockquote><p>a</p><p>b</p></blockquote></figure>',
		),
		{ value: 'a<br>b', style: { border: { color: '#333333' } } },
	],
	[
		'a gallery with no image blocks',
		block(
			'gallery',
			{ ids: [4], linkTo: 'attachment' },
			'<ul class="wp-block-gallery columns-1 is-cropped"><li class="blocks-gallery-item"><figure><a href="/a/"><img src="a.jpg" alt="A" data-id="4" data-link="/a/" class="wp-image-4"/></a><figcaption>Cap\ntion</figcaption></figure></li></ul>',
		),
		{ linkTo: 'attachment' },
		{
			innerBlocks: [
				inner('image', {
					id: 4,
					url: 'a.jpg',
					alt: 'A',
					caption: 'Cap<br>tion',
					href: '/a/',
					linkDestination: 'attachment',
				}),
			],
		},
	],
	[
		'core/cover-image',
		block(
			'cover-image',
			{ url: 'a.jpg' },
			'<div class="wp-block-cover-image has-background-dim" style="background-image:url(a.jpg)"><p class="wp-block-cover-image-text">a</p></div>',
		),
		{ url: 'a.jpg', dimRatio: 50 },
		{ name: 'core/cover', innerBlocks: [inner('paragraph', { content: 'a', fontSize: 'large', style: centered })] },
	],
	[
		'core-embed/speaker',
		block(
			'core-embed/speaker',
			{ url: 'https://a.example/' },
			'<figure class="wp-block-embed is-provider-speaker-deck">\nhttps://a.example/\n</figure>',
		),
		{ providerNameSlug: 'speaker-deck', responsive: true },
		{ name: 'core/embed' },
	],
	[
		'core/social-link-github',
		block('social-link-github', { url: '/a' }),
		{ service: 'github' },
		{ name: 'core/social-link' },
	],
	['core/post-comments', block('post-comments'), { legacy: true }, { name: 'core/comments' }],
	['core/post-comment-date', block('post-comment-date'), {}, { name: 'core/comment-date' }],
	[
		'a button with a radius and a custom colour',
		block(
			'button',
			{ customBackgroundColor: '#eeeeee', borderRadius: 5 },
			'<div class="wp-block-button"><a class="wp-block-button__link has-background" style="background-color:#eeeeee;border-radius:5px">a</a></div>',
		),
		{ style: { color: { background: '#eeeeee' }, border: { radius: '5px' } } },
	],
	[
		'a button with a width',
		block(
			'button',
			{ width: 50 },
			'<div class="wp-block-button has-custom-width wp-block-button__width-50"><a class="wp-block-button__link wp-element-button">a</a></div>',
		),
		{ style: { dimensions: { width: '50%' } } },
	],
	[
		'justified buttons',
		block(
			'buttons',
			{ contentJustification: 'center' },
			'<div class="wp-block-buttons is-content-justification-center"></div>',
		),
		{ layout: { type: 'flex', justifyContent: 'center', orientation: 'horizontal' } },
	],
	[
		'a column with a number for its width',
		block('column', { width: 25 }, '<div class="wp-block-column" style="flex-basis:25%"></div>'),
		{ width: '25%' },
	],
	[
		'columns with no column blocks',
		block(
			'columns',
			{},
			`<div class="wp-block-columns has-2-columns">${[1, 2].map((number) => block('paragraph', {}, `<p class="layout-column-${number}">${number}</p>`)).join('\n')}</div>`,
		),
		{},
		{ innerBlocks: ['1', '2'].map((content) => inner('column', {}, [inner('paragraph', { content })])) },
	],
	[
		'a group that inherits its layout',
		block('group', { layout: { inherit: true } }, '<div class="wp-block-group"></div>'),
		{ layout: { inherit: true, type: 'constrained' } },
	],
	[
		'a grid with text for a number',
		block('group', { layout: { type: 'grid', columnCount: '3' } }, '<div class="wp-block-group"></div>'),
		{ layout: { type: 'grid', columnCount: 3 } },
	],
	[
		'a resized image',
		block(
			'image',
			{ width: 40 },
			'<figure class="wp-block-image is-resized"><img src="a.jpg" alt="" width="40"/></figure>',
		),
		{ width: '40px' },
	],
	[
		'an image with behaviours',
		block(
			'image',
			{ behaviors: { lightbox: { enabled: true } } },
			'<figure class="wp-block-image"><img src="a.jpg" alt=""/></figure>',
		),
		{ lightbox: { enabled: true } },
	],
	[
		'media and text with the first defaults',
		block(
			'media-text',
			{ mediaType: 'image' },
			`<div class="wp-block-media-text alignwide"><figure class="wp-block-media-text__media"><img src="a.jpg" alt=""/></figure><div class="wp-block-media-text__content">${paragraph('a')}</div></div>`,
		),
		{ align: 'wide', isStackedOnMobile: false },
	],
	['a separator', block('separator', {}, '<hr class="wp-block-separator"/>'), { opacity: 'css' }],
	[
		'a spacer',
		block('spacer', { height: 30 }, '<div style="height:30px" aria-hidden="true" class="wp-block-spacer"></div>'),
		{ height: '30px' },
	],
	[
		'a table with its own palette',
		block(
			'table',
			{ backgroundColor: 'subtle-pale-blue' },
			`<figure class="wp-block-table"><table class="has-subtle-pale-blue-background-color has-background">${row}</table></figure>`,
		),
		{ hasFixedLayout: false, style: { color: { background: '#e7f5fe' } } },
	],
	[
		'latest posts in a grid',
		block('latest-posts', { postLayout: 'grid' }),
		{ layout: { type: 'grid', columnCount: 3 } },
	],
	['latest posts of one category', block('latest-posts', { categories: '7' }), { categories: [{ id: 7 }] }],
	['latest comments with no excerpt', block('latest-comments', { displayExcerpt: false }), { displayContent: 'none' }],
	['a menu by its old id', block('navigation', { navigationMenuId: 9 }), { ref: 9 }],
	['a menu that opens on click', block('navigation', { openSubmenusOnClick: true }), { submenuVisibility: 'click' }],
	['a centred site title', block('site-title', { textAlign: 'center' }), { style: centered }],
	['a post title with a font family', block('post-title', { style: family }), { fontFamily: 'serif' }],
	[
		'a modified date',
		block('post-date', { displayType: 'modified' }),
		{ metadata: { bindings: { datetime: { source: 'core/post-data', args: { field: 'modified' } } } } },
	],
	[
		'overrides of a synced pattern',
		block('block', { ref: 1, content: { a: { values: { content: 'b' } } } }),
		{ content: { a: { content: 'b' } } },
	],
	[
		'a query by category ids',
		query({ query: { categoryIds: [3] } }),
		{ query: { taxQuery: { include: { category: [3] } } } },
	],
	[
		'a query with a display layout',
		query({ displayLayout: { type: 'flex', columns: 2 } }),
		{},
		{ innerBlocks: [{ attributes: { layout: { type: 'grid', columnCount: 2 } } }] },
	],
	[
		'a query with a colour',
		block('query', { textColor: 'red' }, `<div class="wp-block-query has-red-color has-text-color">${template}</div>`),
		{},
		{ innerBlocks: [inner('group', { textColor: 'red' }, [{ name: 'core/post-template' }])] },
	],
];
