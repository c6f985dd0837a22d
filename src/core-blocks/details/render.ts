import { defineRenderer } from '../../render/renderer.ts';
import { withLowPriorityImages } from '../../render/text/media-tags.ts';
import { flagOf } from '../saved-attributes.ts';

export const details = defineRenderer({
	name: 'core/details',
	isStatic: true,
	render: (scope) => (flagOf(scope, 'showContent') ? scope.content() : withLowPriorityImages(scope.content())),
});
