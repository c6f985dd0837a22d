import { defineExtension } from '../define-extension.ts';
import { fromExport } from './from-export.ts';
import { fromLiveSite, liveRules } from './live.ts';
import { renderers, widgets } from './switchers.ts';

export const polylang = defineExtension({
	name: 'polylang',
	title: 'Polylang',
	source: {
		languages: liveRules,
		amend: (source) => (source.languagePlugin === 'polylang' ? fromLiveSite(source) : fromExport(source)),
	},
	renderers,
	widgets,
});
