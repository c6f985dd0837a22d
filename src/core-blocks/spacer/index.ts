import { styleValue } from '../../css/declarations.ts';
import { expandVariable } from '../../css/write.ts';
import { valueAt } from '../../values/json.ts';
import { numbersWithUnit } from '../shared/deprecations.ts';
import { defineCoreBlock } from '../shared/index.ts';
import { cssLength, onOuter } from '../shared/saved-html.ts';

export const spacer = defineCoreBlock({
	name: 'core/spacer',
	deprecated: [numbersWithUnit('px', 'width', 'height')],
	expects: 'div',
	emptyHtml: '<div style="height:100px" aria-hidden="true" class="wp-block-spacer"></div>',
	savedElements: onOuter(({ height, width, style }) => {
		const isStretched = /^(?:fill|fit)$/.test(String(valueAt(style, 'layout', 'selfStretch')));
		const size = (value: unknown): unknown => (typeof value === 'string' ? expandVariable(value) : cssLength(value));
		return { style: { height: !isStretched && size(height), width: size(width) } };
	}),
	recover: { attributes: (element) => ({ height: styleValue(element.attribute('style'), 'height') }) },
});
