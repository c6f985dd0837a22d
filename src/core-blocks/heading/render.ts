import { defineRenderer } from '../../render/renderer.ts';
import { withClass } from '../with-class.ts';

export const heading = defineRenderer({
	name: 'core/heading',
	isStatic: true,
	render: (scope) => withClass(scope.content(), ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'], 'wp-block-heading'),
});
