import { defineRenderer } from '../../render/renderer.ts';
import { leaveOut } from '../left-out.ts';

export const legacyWidget = defineRenderer({
	name: 'core/legacy-widget',
	render: (scope) => leaveOut(scope, "only WordPress can run a widget's PHP"),
});
