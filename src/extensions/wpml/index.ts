import { defineExtension } from '../define-extension.ts';

export const wpml = defineExtension({ name: 'wpml', title: 'WPML' });
