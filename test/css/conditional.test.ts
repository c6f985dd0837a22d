import { expect, test } from 'vitest';
import { onlyUnder } from '../../src/css/conditional.ts';

test.each([
	['.wp-block-a b{top:0}', ':where([on]) .wp-block-a b{top:0}'],
	[':root :where(p){top:0}', ':root:where([on]) :where(p){top:0}'],
	['.dark a::after,*{top:0}', '.dark a:where([on] *)::after,*:where([on],[on] *){top:0}'],
	['@media print{a[b=","]{top:0}}', '@media print{a[b=","]:where([on],[on] *){top:0}}'],
	['@keyframes a{to{top:0}}', '@keyframes a{to{top:0}}'],
])('%s gets a condition that adds no specificity', (css, expected) => {
	expect(onlyUnder('[on]', css)).toBe(expected);
});

test.each([
	'@font-face{src:url(a)}',
	'@layer a{b{top:0}}',
	'@import "a";b{top:0}',
	'a{top:0',
	'a{top:0}b',
	'a >{top:0}',
])('%s cannot have one', (css) => expect(onlyUnder('[on]', css)).toBeUndefined());
