import type { BlockScope } from '../../render/page.ts';
import { objectAt } from '../../values/json-path.ts';

const OLD_PRESET = /^var:preset\|(?:font-style|font-weight|text-decoration|text-transform)\|/;

/** The first navigation blocks saved these keywords as references to presets, which WordPress no longer has. */
export function withPlainTypography(scope: BlockScope): BlockScope {
	const style = objectAt(scope.attributes, 'style');
	const pairs = Object.entries(objectAt(style, 'typography')).map(([key, value]) => {
		if (typeof value !== 'string') return [key, value];
		return [key, value.replace(OLD_PRESET, '').replace(/^strikethrough$/, 'line-through')];
	});
	return { ...scope, attributes: { ...scope.attributes, style: { ...style, typography: Object.fromEntries(pairs) } } };
}
