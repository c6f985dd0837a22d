import { defineCoreBlock } from '../shared/index.ts';
import { leaveOut, needsWordPress } from '../shared/left-out.ts';

export const loginout = defineCoreBlock({
	name: 'core/loginout',
	recover: { render: needsWordPress },
	render: (scope) => leaveOut(scope, 'a static site has nothing to log in to'),
});
