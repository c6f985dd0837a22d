import { defineRenderer } from '../../render/renderer.ts';
import { withClass } from '../with-class.ts';

export const paragraph = defineRenderer({
	name: 'core/paragraph',
	isStatic: true,
	render: (scope) => withClass(scope.content(), ['p'], 'wp-block-paragraph'),
});
