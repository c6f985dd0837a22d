import type { Element } from 'hast';
import { type Schema, sanitize } from 'hast-util-sanitize';
import { html, svg } from 'property-information';
import { remembered, wordSet } from '../values/collections.ts';

const HTML_TAGS = `a abbr acronym address area article aside audio b bdi bdo big blockquote br button canvas caption center
	cite code col colgroup data datalist dd del details dfn dialog dir div dl dt em embed fieldset figcaption figure font
	footer form h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img input ins kbd label legend li listing main map mark marquee
	menu meta meter nav nobr noscript object ol optgroup option output p picture pre progress q rb rp rt rtc ruby s samp
	search section select selectedcontent slot small source span strike strong style sub summary sup table tbody td template
	textarea tfoot th thead time tr track tt u ul var video wbr`;

const SVG_TAGS = `svg animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix
	feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood
	feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight
	feSpecularLighting feSpotLight feTile feTurbulence filter foreignObject g image line linearGradient marker mask metadata
	mpath path pattern polygon polyline radialGradient rect set stop switch symbol text textPath title tspan use view`;

const MATH_TAGS = `math annotation annotation-xml maction maligngroup malignmark menclose merror mfenced mfrac mglyph mi
	mlabeledtr mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup
	mtable mtd mtext mtr munder munderover none semantics`;

const MATH_ATTRIBUTES = `accent accentunder actiontype alttext bevelled close columnalign columnlines columnspacing columnspan
	denomalign depth display displaystyle encoding equalcolumns equalrows fence frame framespacing intent largeop linebreak
	linethickness lquote lspace mathbackground mathcolor mathsize mathvariant maxsize minsize movablelimits notation numalign
	rowalign rowlines rowspacing rquote rspace scriptlevel selection separator separators stretchy symmetric voffset`;

/** What old editors and embed codes wrote, and hast does not know. */
const LEGACY_ATTRIBUTES = `webkitallowfullscreen mozallowfullscreen msallowfullscreen oallowfullscreen webkit-playsinline
	behavior scrollamount scrolldelay autocapitalize`;

const RDFA_ATTRIBUTES = 'vocab typeof datatype inlist';

/** Event handlers, a frame's inline document, what tells a third party of a click, and what speaks for the whole page. */
const REFUSED = /^(on[A-Z]|(srcDoc|ping|httpEquiv|is|nonce|xmlBase)$)/;

const SCHEMA: Schema = {
	tagNames: [...wordSet(`${HTML_TAGS} ${SVG_TAGS} ${MATH_TAGS}`)],
	attributes: {
		'*': [
			...[html, svg].flatMap(({ property }) => Object.keys(property)).filter((name) => !REFUSED.test(name)),
			...wordSet(`${MATH_ATTRIBUTES} ${LEGACY_ATTRIBUTES} ${RDFA_ATTRIBUTES}`),
			'data*',
		],
	},
	// Anchors and footnotes need their ids, and forms their fields, as they were saved.
	clobber: [],
	required: {},
	ancestors: {},
	protocols: {},
};

/** Asks the library once for each name. Content chooses the names, so the cache has a bound. */
function verdicts(ask: (name: string) => boolean): (name: string) => boolean {
	const known = new Map<string, boolean>();
	return (name) => known.get(name) ?? (known.size < 4096 ? remembered(known, name, ask) : ask(name));
}

function probe(tagName: string, properties: Element['properties'] = {}): Element | undefined {
	const result = sanitize({ type: 'element', tagName, properties, children: [] }, SCHEMA);
	return result.type === 'element' ? result : undefined;
}

/** A custom element does nothing until the site's own script defines it. */
export function isCustomElement(tagName: string): boolean {
	return /^[a-z][a-z\d]*-[a-z\d-]*$/.test(tagName);
}

export const isAllowedTag = verdicts((tagName) => isCustomElement(tagName) || probe(tagName) !== undefined);

export const isAllowedProperty = verdicts((name) => {
	// ARIA gains attributes sooner than hast learns of them.
	if (/^aria-[a-z]+$/.test(name)) return true;
	return /^[\w:.-]+$/.test(name) && Object.hasOwn(probe('div', { [name]: '' })?.properties ?? {}, name);
});

/** For a custom element, whose attributes no list can hold. */
export function isPlainProperty(name: string): boolean {
	return /^(?!on|srcdoc$|x-|v-|hx-|ng-)[a-z][a-z\d-]*$/.test(name) && !REFUSED.test(name);
}
