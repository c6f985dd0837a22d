import type { Attributes } from '../../blocks/block.ts';
import { textOf } from '../../css/write.ts';
import { round } from '../fluid-type.ts';

const MAX_STEPS = 100;

/** The sizes of a scale. The medium step has the slug 50, with at most four below it. */
function sizesOf(scale: Attributes): Attributes[] {
	const [steps = 0, medium = 0, increment = 0] = [scale.steps, scale.mediumStep, scale.increment].map((it) =>
		Number(textOf(it)),
	);
	const { operator, unit } = scale;
	if (!steps || Number.isNaN(medium + increment) || typeof unit !== 'string') return [];
	if (operator !== '+' && operator !== '*') return [];
	const factor = increment >= 1 ? increment : 1 / increment;
	const valueAt = (step: number): number => (operator === '+' ? medium + step * increment : medium * factor ** step);

	const middle = Math.round(steps / 2);
	let below = 0;
	while (below < Math.min(middle - 1, 4) && valueAt(-below - 1) > 0) below++;
	// Steps that would fall to zero go to the top of the scale.
	const moved = below < Math.min(middle - 1, 4) ? middle - 1 - below : 0;
	return Array.from({ length: Math.min(below + 1 + steps - middle + moved, MAX_STEPS) }, (_, index) => {
		const step = index - below;
		return { slug: String(50 + 10 * step), size: `${step === 0 ? medium : round(valueAt(step), 2)}${unit}` };
	});
}

/** The sizes that `spacingScale` makes, with the listed ones over them. */
export function withScale(scale: Attributes, listed: readonly Attributes[]): Attributes[] {
	return [...new Map([...sizesOf(scale), ...listed].map((size) => [textOf(size.slug), size])).values()];
}
