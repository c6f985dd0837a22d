import { defineCoreBlock } from '../shared/index.ts';
import { leaveOut } from '../shared/left-out.ts';

export const legacyWidget = defineCoreBlock({
	name: 'core/legacy-widget',
	render: (scope) => leaveOut(scope, "only WordPress can run a widget's PHP"),
});
