import { defineExtension } from '../define-extension.ts';

export const metaBox = defineExtension({
	name: 'meta-box',
	source: {
		privateTypes: /^(?:meta-box|mb-(?:post-type|taxonomy|views|settings-page|relationship))$/,
		definitions: {
			'mb-post-type': { kind: 'type', nameKey: 'slug' },
			'mb-taxonomy': { kind: 'taxonomy', nameKey: 'slug' },
		},
	},
});
