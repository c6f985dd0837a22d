import { defineRenderer } from '../../render/renderer.ts';
import { withClass } from '../with-class.ts';

export const list = defineRenderer({
	name: 'core/list',
	isStatic: true,
	render: (scope) => withClass(scope.content(), ['ul', 'ol'], 'wp-block-list'),
});
