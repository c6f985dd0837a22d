import { defineRenderer } from '../../render/renderer.ts';
import { leaveOut } from '../left-out.ts';

export const loginout = defineRenderer({
	name: 'core/loginout',
	render: (scope) => leaveOut(scope, 'a static site has nothing to log in to'),
});
