import { defineExtension } from '../define-extension.ts';
import { fromExport } from './from-export.ts';

export const polylang = defineExtension({
	name: 'polylang',
	title: 'Polylang',
	source: { amend: fromExport },
});
