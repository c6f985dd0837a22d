import { expect, test } from 'vitest';
import { OUR_TAGS, withLayoutsTags } from '../../src/html/replaced-tags.ts';

const DESCRIPTION = '<meta name="description" content="Ours">';
const IMAGE =
	'<meta property="og:image" content="a"><meta property="og:image:width" content="9"><meta name="twitter:image" content="a">';
const json = (data: object) => `<script type="application/ld+json">${JSON.stringify(data)}</script>`;

test.each([
	[DESCRIPTION, "<META content='a > b' NAME=Description>"],
	[IMAGE, '<meta name="og:image" content="b">'],
	['<link rel="canonical" href="/a">', '<link href="/b" rel="canonical" />'],
	['<link rel="alternate" hreflang="fr" href="/a">', '<link rel="alternate" hreflang="fr" href="/b">'],
	[json({ '@graph': [] }), json({ '@graph': [{}] })],
])('%s gives way to %s, before the slot or after it', (ours, theirs) => {
	const slot = OUR_TAGS.start + ours + OUR_TAGS.end;
	for (const head of [slot + theirs, theirs + slot])
		expect(withLayoutsTags(`<head>${head}</head>`)).toBe(`<head>${theirs}</head>`);
});

test.each([
	[DESCRIPTION, `<!-- ${DESCRIPTION} -->`],
	[DESCRIPTION, `<script>const tag = '${DESCRIPTION}';</script>`],
	[DESCRIPTION, `</head><body>${DESCRIPTION}`],
	[IMAGE, '<meta property="og:image:alt" content="b">'],
	[json({ '@graph': [] }), json({ '@type': 'Organization' })],
	['<link rel="stylesheet" href="/a.css">', '<link rel="stylesheet" href="/a.css">'],
])('%s stays beside %s', (ours, theirs) => {
	expect(withLayoutsTags(OUR_TAGS.start + ours + OUR_TAGS.end + theirs)).toBe(ours + theirs);
});
