import { defineRenderer } from '../../render/renderer.ts';
import { withClass } from '../with-class.ts';

export const paragraph = defineRenderer({
	name: 'core/paragraph',
	render: (scope) => withClass(scope.content(), ['p'], 'wp-block-paragraph'),
});
