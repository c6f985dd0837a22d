import { describe, expect, test } from 'vitest';
import { isWithheld } from '../../content-adapters/live/content/withheld.ts';
import { group, paragraph } from './support.ts';

const TEXT = 'The tide turns at noon and the boats come home';
const JOIN = '<p>Please log in.</p>';
const markups = {
	isDynamic: (name: string) => name === 'acme/dynamic',
	pattern: (id: number) => (id === 7 ? `${paragraph(TEXT)}<!-- wp:block {"ref":7} /-->` : undefined),
};
const block = (name: string, inner: string, json = '') => `<!-- wp:${name} ${json}-->${inner}<!-- /wp:${name} -->`;

describe('a visitor is kept from', () => {
	test.each([
		['all of the text', paragraph(TEXT), JOIN],
		['the end of a paragraph', paragraph(TEXT), `<p>The tide turns at noon…</p>${JOIN}`],
		[
			'one short paragraph among others',
			paragraph(TEXT) + paragraph('Code 4711') + paragraph(TEXT),
			`<p>${TEXT}</p><p>${TEXT}</p>`,
		],
		['what follows the more tag', `${TEXT}\n<!--more-->\nBring rope`, `<p>${TEXT}</p>${JOIN}`],
		['text without spaces', paragraph('潮は正午に変わり、船は港に帰ります'), '<p>潮は正午に…</p>'],
		['a synced pattern', '<!-- wp:block {"ref":7} /-->', JOIN],
		["a plugin's static block", block('acme/static', `<div>${TEXT}</div>`), JOIN],
		['text after a block that a plugin renders', block('acme/dynamic', group('')) + paragraph(TEXT), JOIN],
		['text after a lone shortcode', `[rule] ${TEXT}`, JOIN],
		['an image', '<img alt="" src="https://a.example/chart.png">', `<img src="/lock.png">${JOIN}`],
		['an embed', block('embed', '<figure><div>\nhttps://youtu.be/abc123\n</div></figure>'), JOIN],
		['a video', '[video mp4="https://a.example/lesson.mp4"][/video]', JOIN],
		['a gallery', '[gallery ids="1,2"]', JOIN],
	])('%s', (_, saved, shown) => expect(isWithheld(saved, shown, markups)).toBe(true));
});

describe('nothing is withheld by', () => {
	test.each([
		['added text', paragraph(TEXT), `<p>Advert</p><p>${TEXT.replaceAll(' ', ' <i>(note)</i> ')}</p><p>Share</p>`],
		[
			'typography',
			paragraph('It\'s 4x4... "Wordpress" (tm)'),
			'<p>It&#8217;s 4&#215;4&#8230; &#8220;Word&shy;Press&#8221; &#8482;</p>',
		],
		['a drop cap', paragraph('Harbour'), '<p><span>H</span>arbour</p>'],
		['smilies', paragraph(':lol: :-D'), '<p>😆 😀</p>'],
		['one word that is replaced', paragraph(TEXT), `<p>${TEXT.replace('noon', '12:00')}</p>`],
		['another order', paragraph('First one') + paragraph(TEXT), `<p>${TEXT}</p><p>First one</p>`],
		['a hidden email address', paragraph('desk@a.example'), '<p><span data-cipher="x"></span></p>'],
		[
			'an image CDN',
			'<img src="https://a.example/sea-300x200.jpg">',
			'<img data-src="https://cdn.example/w_300/sea.webp">',
		],
		['a player', 'https://a.example/watch/1', '<iframe src="https://player.example/x"></iframe>'],
		[
			'a block that is hidden from all',
			block('paragraph', `<p>${TEXT}</p>`, '{"metadata":{"blockVisibility":false}} '),
			'',
		],
		['a binding', block('paragraph', `<p>${TEXT}</p>`, '{"metadata":{"bindings":{"content":{}}}} '), '<p>Bound</p>'],
		['a query loop that has results', block('query', block('query-no-results', paragraph(TEXT))), '<ul></ul>'],
		['a block that a plugin renders', block('acme/dynamic', paragraph(TEXT)), JOIN],
		['a shortcode', `[members level="1"]${paragraph(TEXT)}[/members]`, JOIN],
		['a script that is stripped', '<script>let some = "code of the page"</script>', ''],
		['a teaser that the author hid', `${TEXT}<!--more--><!--noteaser-->Rest`, '<p>Rest</p>'],
	])('%s', (_, saved, shown) => expect(isWithheld(saved, shown, markups)).toBe(false));
});
