import { textOf } from '../../css/write.ts';
import { fluidFontSize } from '../../theme/fluid-type.ts';
import { at } from '../../values/json-path.ts';
import type { BlockScope } from '../page.ts';

/** Sizes each marked text to the width of its box, and again when that width changes. */
const FIT_TEXT = `for(const text of document.querySelectorAll('.has-fit-text')){
const parent=text.parentElement,range=new Range;let last;
const padding=it=>{const style=getComputedStyle(it);return parseFloat(style.paddingLeft)+parseFloat(style.paddingRight)};
range.selectNodeContents(text);
new ResizeObserver(()=>{
if(last===(last=parent.clientWidth))return;
const inFlex=getComputedStyle(parent).display==='flex',box=inFlex?parent:text;
const resize=size=>text.style.setProperty('font-size',size+'px','important');
let low=1,high=2400;
while(low<high){
const size=low+high+1>>1;resize(size);
const room=box.clientWidth-padding(text)-(inFlex?padding(parent):0);
if(range.getBoundingClientRect().width<=room&&parent.clientWidth<=last)low=size;else high=size-1}
resize(low)}).observe(parent)}`;

/** Makes a block's own font size fluid where it is first written, or lets a script fit the text to its box. */
export function withTextSize(html: string, { attributes, page }: BlockScope): string {
	if (attributes.fitText) {
		page.assets.useScript('fit-text', FIT_TEXT);
		return html;
	}
	const size = textOf(at(attributes, 'style', 'typography', 'fontSize'));
	const fluid = size && fluidFontSize({ size }, page.theme.settings);
	if (!size || !fluid || fluid === size) return html;
	// Only a plain length has a fluid form, so the dot is all that a pattern could misread. Old blocks have a bare number.
	return html.replace(
		new RegExp(`font-size\\s*:\\s*${size.replace('.', '\\.')}(?:px)?(?![\\w.%])\\s*;?`),
		`font-size:${fluid};`,
	);
}
