/**
 * While a font loads, text is set in another, and moves when the two are exchanged. A fallback is a font of the reader's
 * system, scaled to the web font's measures. It is declared before the web font, with the same family, style and weight,
 * so that a browser takes it only until the web font is there, and no `font-family` has to name it.
 */
import type { Declarations } from '../../css/write.ts';
import { type FontMetrics, metricsOf } from './metrics.ts';

/** Letters about as frequent as in English. Titles and menus are rich in capitals, so those get a scale of their own. */
const PROSE =
	'The harbour was quiet in the first light of morning, and most of the small fishing boats had already gone out to sea. ' +
	'We walked past the old stone church to a place where people often stop for coffee, and then returned over the hills.';
const CAPITALS = 'TTTAASSSCCMMBPWHDIIRELFNGO';

/** The families of one kind have about the same widths. Those are the means of the two samples, in the order of `CUTS`. */
const SYSTEM_FONTS = {
	sans: {
		families: ['Arial', 'Liberation Sans', 'Roboto'],
		prose: [0.4352, 0.4697, 0.4352, 0.4697],
		capitals: [0.6688, 0.6773, 0.6688, 0.6773],
	},
	serif: {
		families: ['Times New Roman', 'Liberation Serif'],
		prose: [0.3945, 0.4195, 0.3957, 0.4062],
		capitals: [0.6518, 0.6903, 0.6175, 0.6604],
	},
	mono: { families: ['Courier New', 'Liberation Mono'], prose: [0.6, 0.6, 0.6, 0.6], capitals: [0.6, 0.6, 0.6, 0.6] },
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

/** A part of a face's weights, with the descriptors of the faces that stand in for it. */
export interface Fallback {
	weights: Range;
	faces: Declarations[];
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
	if (![...(PROSE + CAPITALS)].every((it) => has(it.charCodeAt(0)))) return [];
	const system = systemFontFor(face.stack);
	const percent = (share: number): string => `${Number((share * 100).toFixed(2))}%`;
	const fallbacks = splitAtBold(face.weights).map((weights) => {
		const [least, most] = weights;
		const isBold = least >= BOLD_FROM;
		const cut = Number(isBold) + 2 * Number(face.isItalic);
		const weight = Math.min(Math.max(isBold ? 700 : face.usualWeight, least), most);
		const scaled = (sample: string, widths: number[], shows: (codePoint: number) => boolean): Declarations[] => {
			const scale = metrics.widthOf(sample, weight) / (widths[cut] ?? 0);
			const descriptors = {
				src: system.families.map((family) => `local("${family}${CUTS[cut]}")`).join(','),
				'unicode-range': rangesWith(shows),
				'size-adjust': percent(scale),
				'ascent-override': percent(metrics.ascent / scale),
				'descent-override': percent(metrics.descent / scale),
				'line-gap-override': percent(metrics.lineGap / scale),
			};
			return scale > SCALES.least && scale < SCALES.most ? [descriptors] : [];
		};
		const prose = scaled(PROSE, system.prose, has);
		// Of two faces with a character, the later one shows it.
		const capitals = scaled(CAPITALS, system.capitals, (it) => it >= 0x41 && it <= 0x5a && has(it));
		return { weights, faces: prose.length > 0 ? [...prose, ...capitals] : [] };
	});
	return fallbacks.every(({ faces }) => faces.length > 0) ? fallbacks : [];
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
