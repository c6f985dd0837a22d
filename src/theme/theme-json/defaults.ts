import type { Attributes } from '../../blocks/block.ts';

const presets = (key: string, values: Record<string, unknown>): Attributes[] =>
	Object.entries(values).map(([slug, value]) => ({ slug, [key]: value }));

/** A diagonal gradient. Its colours are evenly spaced. */
function gradient(...colors: string[]): string {
	const stops = colors.map((color, index) => `rgb(${color}) ${(100 * index) / (colors.length - 1)}%`);
	return `linear-gradient(135deg,${stops.join(',')})`;
}

const padding = (block: string, inline: string): Attributes => ({
	padding: { top: block, right: inline, bottom: block, left: inline },
});

const INHERITED = ['fontSize', 'fontFamily', 'fontStyle', 'fontWeight', 'letterSpacing', 'textTransform', 'lineHeight'];

/** Those of WordPress 7.1's default settings and styles that reach a page. The rest only shape the editor. */
export const DEFAULTS: Readonly<Attributes> = {
	version: 3,
	settings: {
		color: {
			defaultDuotone: true,
			defaultGradients: true,
			defaultPalette: true,
			palette: presets('color', {
				black: '#000000',
				'cyan-bluish-gray': '#abb8c3',
				white: '#ffffff',
				'pale-pink': '#f78da7',
				'vivid-red': '#cf2e2e',
				'luminous-vivid-orange': '#ff6900',
				'luminous-vivid-amber': '#fcb900',
				'light-green-cyan': '#7bdcb5',
				'vivid-green-cyan': '#00d084',
				'pale-cyan-blue': '#8ed1fc',
				'vivid-cyan-blue': '#0693e3',
				'vivid-purple': '#9b51e0',
			}),
			gradients: presets('gradient', {
				'vivid-cyan-blue-to-vivid-purple': gradient('6,147,227', '155,81,224'),
				'light-green-cyan-to-vivid-green-cyan': gradient('122,220,180', '0,208,130'),
				'luminous-vivid-amber-to-luminous-vivid-orange': gradient('252,185,0', '255,105,0'),
				'luminous-vivid-orange-to-vivid-red': gradient('255,105,0', '207,46,46'),
				'very-light-gray-to-cyan-bluish-gray': gradient('238,238,238', '169,184,195'),
				'cool-to-warm-spectrum': gradient(
					...['74,234,220', '151,120,209', '207,42,186', '238,44,130', '251,105,98', '254,248,76'],
				),
				'blush-light-purple': gradient('255,206,236', '152,150,240'),
				'blush-bordeaux': gradient('254,205,165', '254,45,45', '107,0,62'),
				'luminous-dusk': gradient('255,203,112', '199,81,192', '65,88,208'),
				'pale-ocean': gradient('255,245,203', '182,227,212', '51,167,181'),
				'electric-grass': gradient('202,248,128', '113,206,126'),
				midnight: gradient('2,3,129', '40,116,252'),
			}),
			duotone: presets('colors', {
				'dark-grayscale': ['#000000', '#7f7f7f'],
				grayscale: ['#000000', '#ffffff'],
				'purple-yellow': ['#8c00b7', '#fcff41'],
				'blue-red': ['#000097', '#ff4747'],
				midnight: ['#000000', '#00a5ff'],
				'magenta-yellow': ['#c7005a', '#fff278'],
				'purple-green': ['#a60072', '#67ff66'],
				'blue-orange': ['#1900d8', '#ffa96b'],
			}),
		},
		dimensions: {
			defaultAspectRatios: true,
			aspectRatios: [
				{ slug: 'square', ratio: '1' },
				...['4/3', '3/4', '3/2', '2/3', '16/9', '9/16'].map((ratio) => ({ slug: ratio.replace('/', '-'), ratio })),
			],
		},
		shadow: {
			defaultPresets: true,
			presets: presets('shadow', {
				natural: '6px 6px 9px rgba(0, 0, 0, 0.2)',
				deep: '12px 12px 50px rgba(0, 0, 0, 0.4)',
				sharp: '6px 6px 0px rgba(0, 0, 0, 0.2)',
				outlined: '6px 6px 0px -3px rgb(255, 255, 255), 6px 6px rgb(0, 0, 0)',
				crisp: '6px 6px 0px rgb(0, 0, 0)',
			}),
		},
		spacing: {
			defaultSpacingSizes: true,
			spacingScale: { operator: '*', increment: 1.5, steps: 7, mediumStep: 1.5, unit: 'rem' },
		},
		typography: {
			defaultFontSizes: true,
			fontSizes: presets('size', { small: '13px', medium: '20px', large: '36px', 'x-large': '42px' }),
		},
		blocks: {
			'core/button': {
				dimensions: { dimensionSizes: presets('size', { 25: '25%', 50: '50%', 75: '75%', 100: '100%' }) },
			},
		},
	},
	styles: {
		spacing: { blockGap: '24px', ...padding('0px', '0px') },
		elements: {
			button: {
				color: { text: '#fff', background: '#32373c' },
				border: { width: '0' },
				spacing: padding('calc(0.667em + 2px)', 'calc(1.333em + 2px)'),
				typography: { ...Object.fromEntries(INHERITED.map((key) => [key, 'inherit'])), textDecoration: 'none' },
			},
		},
		blocks: {
			'core/button': {
				variations: {
					outline: {
						color: { text: 'currentColor', gradient: 'transparent none' },
						border: { width: '2px', style: 'solid', color: 'currentColor' },
						spacing: padding('0.667em', '1.33em'),
					},
				},
			},
			'core/icon': { dimensions: { width: '24px' } },
			'core/site-logo': { variations: { rounded: { border: { radius: '9999px' } } } },
		},
	},
};
