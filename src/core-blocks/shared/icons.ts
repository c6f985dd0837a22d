import { element } from '../../html/write.ts';

/** Line drawings on a 24-unit grid, for the controls of interactive blocks. */
const PATHS = {
	enlarge: 'M2 9V2h7M15 2h7v7M22 15v7h-7M9 22H2v-7',
	search: 'M9.3 14.7L5 19M18.25 11a5.25 5.25 0 1 1-10.5 0 5.25 5.25 0 0 1 10.5 0z',
} as const;

/** An icon that only adorns its control. Its line is one and a half pixels wide at any size. */
export function iconHtml(name: keyof typeof PATHS, size = 24, className?: string): string {
	const line = { d: PATHS[name], fill: 'none', stroke: 'currentColor', 'stroke-width': 36 / size };
	const box = { class: className, width: size, height: size, viewBox: '0 0 24 24', 'aria-hidden': 'true' };
	return element('svg', box, element('path', line));
}
