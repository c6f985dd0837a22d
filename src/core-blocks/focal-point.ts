import type { BlockScope } from '../render/page.ts';
import { recordOf, toNumber } from './saved-attributes.ts';

/** The block's focal point as a CSS position, if it has one. */
export function focalPointOf({ attributes: { focalPoint } }: BlockScope): string | undefined {
	if (!focalPoint) return undefined;
	const { x, y } = recordOf(focalPoint);
	return [x, y].map((share) => `${Math.round((toNumber(share) ?? 0) * 100)}%`).join(' ');
}
