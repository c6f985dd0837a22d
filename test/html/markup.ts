import fc from 'fast-check';

export const oneOf = (list: string) => fc.constantFrom(...list.split('|'));

const text = oneOf(
	'a| |\n|\nb|&amp;|&notit|&#10;|&#0;|&#128;|&|>|<|\r|é|<!--a-->|<!---->|<!-->|<!--->|<!--a--->|<!--<!-->|<br>|<hr/>|</p>',
);
const attributes = oneOf(
	`||||| class=" a  b"| class="a-1 b"| class="a"| class="a" id="b"| id='a' id="b"| hidden| href="?a&copy=1&amp;b"| viewBox="0 1"| viewbox="0"| data-a="<>"| a=b| a ="b"| width="08"| type="hidden"|/| d="a"/| hidden/| constructor="a"`,
);
const tag = oneOf(
	'p|div|a|b|b|span|h1|h2|ul|li|dl|dd|pre|button|form|object|figure|svg|g|path|table|td|video|summary|img|input|select|option',
);
/** HTML whose tags are paired. Some of it needs the standard's repairs. */
export const { html } = fc.letrec<{ html: string; node: string }>((tie) => ({
	html: fc.array(tie('node'), { maxLength: 2 }).map((nodes) => nodes.join('')),
	node: fc.oneof(
		{ maxDepth: 5, depthSize: 'large' },
		text,
		fc.tuple(tag, attributes, tie('html')).map(([name, rest, inner]) => `<${name}${rest}>${inner}</${name}>`),
		fc.tuple(tag, tie('html')).map(([name, inner]) => `<${name}>${inner}</${name}>`),
		fc
			.tuple(oneOf('table tbody tr td|table caption|ul li|dl dt|svg g|b b b b|select option'), tie('html'))
			.map(([names, inner]) => names.split(' ').reduceRight((all, name) => `<${name}>${all}</${name}>`, inner)),
	),
}));

/** Tags in any order. */
export const tagSoup = fc
	.array(
		fc.oneof(
			text,
			fc.tuple(tag, attributes).map(([name, rest]) => `<${name}${rest}>`),
			tag.map((name) => `</${name}>`),
			oneOf('<tr>|<select>|<option>|<template>|</template>|<textarea>|</textarea>|<script>|</script>|<col>|<I>|</I >'),
		),
		{ maxLength: 16, size: 'max' },
	)
	.map((pieces) => pieces.join(''));
