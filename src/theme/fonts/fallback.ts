/**
 * While a font loads, text is set in another, and moves when the two are exchanged. A fallback is a font of the reader's
 * system, scaled to the web font's measures. It is declared before the web font, with the same family, style and weight,
 * so that a browser takes it only until the web font is there, and no `font-family` has to name it.
 */
import type { Declarations } from '../../css/write.ts';
import { type FontMetrics, metricsOf, SAMPLE } from './metrics.ts';

/** The families of one kind have about the same widths. `widths` are for `SAMPLE`, in the order of `CUTS`. */
const SYSTEM_FONTS = {
	sans: { families: ['Arial', 'Liberation Sans', 'Roboto'], widths: [0.4352, 0.4697, 0.4352, 0.4697] },
	serif: { families: ['Times New Roman', 'Liberation Serif'], widths: [0.3945, 0.4195, 0.3957, 0.4062] },
	mono: { families: ['Courier New', 'Liberation Mono'], widths: [0.6, 0.6, 0.6, 0.6] },
};
const CUTS = ['', ' Bold', ' Italic', ' Bold Italic'];
const BOLD_FROM = 600;
/** Beyond these the letters are no text's, as in a font of icons. */
const SCALES = { least: 0.6, most: 1.5 };

type Range = [first: number, last: number];

/**
 * ASCII, Latin-1, dashes and quotation marks. The zero is left to the next family, since it defines the unit `ch`: lengths
 * then stay WordPress's on a page whose font never comes.
 */
const LATIN: Range[] = [
	[0x20, 0x2f],
	[0x31, 0x7e],
	[0xa0, 0xac],
	[0xae, 0xff],
	[0x2013, 0x2014],
	[0x2018, 0x201e],
];

export interface Face {
	/** The whole `font-family` of its preset. */
	stack: string;
	isItalic: boolean;
	weights: Range;
	/** The weight that most of its text has. */
	usualWeight: number;
	unicodeRange?: string;
}

/** A part of a face's weights, with the descriptors of its fallback. */
export interface Fallback {
	weights: Range;
	descriptors: Declarations;
}

/** Without a generic family, a browser falls back to its serif font. */
function systemFontFor(stack: string): (typeof SYSTEM_FONTS)['sans'] {
	if (/,.*monospace/i.test(stack)) return SYSTEM_FONTS.mono;
	return /,.*(?:sans|system|arial|helvetica)/i.test(stack) ? SYSTEM_FONTS.sans : SYSTEM_FONTS.serif;
}

function readRanges(unicodeRange: string): Range[] {
	return Array.from(unicodeRange.matchAll(/u\+([\da-f?]+)(?:-([\da-f]+))?/gi), ([, first = '', last = first]) => [
		Number.parseInt(first.replaceAll('?', '0'), 16),
		Number.parseInt(last.replaceAll('?', 'f'), 16),
	]);
}

/** A character that the web font lacks must go on to the next family, as it would with no fallback. */
function rangesWith(has: (codePoint: number) => boolean): string {
	const ranges: Range[] = [];
	for (const [first, last] of LATIN)
		for (let it = first; it <= last; it++) {
			const open = ranges.at(-1);
			if (!has(it)) continue;
			if (open?.[1] === it - 1) open[1] = it;
			else ranges.push([it, it]);
		}
	return ranges.map((range) => `U+${[...new Set(range)].map((it) => it.toString(16)).join('-')}`).join(',');
}

/** No browser makes a face bolder that claims to be bold already, so a variable font's bold weights need their own. */
function splitAtBold([least, most]: Range): Range[] {
	if (least >= BOLD_FROM || most < BOLD_FROM) return [[least, most]];
	return [
		[least, BOLD_FROM - 1],
		[BOLD_FROM, most],
	];
}

function matchedTo(metrics: FontMetrics, face: Face): Fallback[] {
	const declared = readRanges(face.unicodeRange ?? 'U+0-FFFF');
	const has = (it: number): boolean => declared.some(([first, last]) => first <= it && it <= last) && metrics.has(it);
	if (![...SAMPLE].every((it) => has(it.charCodeAt(0)))) return [];
	const { families, widths } = systemFontFor(face.stack);
	const parts = splitAtBold(face.weights).map((weights) => {
		const [least, most] = weights;
		const isBold = least >= BOLD_FROM;
		const cut = Number(isBold) + 2 * Number(face.isItalic);
		const weight = Math.min(Math.max(isBold ? 700 : face.usualWeight, least), most);
		return { weights, cut, scale: metrics.widthAt(weight) / (widths[cut] ?? 0) };
	});
	if (!parts.every(({ scale }) => scale > SCALES.least && scale < SCALES.most)) return [];
	const percent = (share: number): string => `${Number((share * 100).toFixed(2))}%`;
	return parts.map(({ weights, cut, scale }) => ({
		weights,
		descriptors: {
			src: families.map((family) => `local("${family}${CUTS[cut]}")`).join(','),
			'unicode-range': rangesWith(has),
			'size-adjust': percent(scale),
			'ascent-override': percent(metrics.ascent / scale),
			'descent-override': percent(metrics.descent / scale),
			'line-gap-override': percent(metrics.lineGap / scale),
		},
	}));
}

/** Together they cover the face's weights. A font has none if it lacks the Latin letters, or cannot be read. */
export function fallbacksOf(font: Buffer, face: Face): Fallback[] {
	try {
		return matchedTo(metricsOf(font), face);
	} catch {
		// The font is published all the same, and the browser judges it.
		return [];
	}
}
