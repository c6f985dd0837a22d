import type { Amend } from '../../site/amendment.ts';
import { defineExtension } from '../define-extension.ts';
import { fromExport } from './from-export.ts';
import { fromLiveSite, liveRules } from './live.ts';
import { renderers, shortcodes, widgets } from './switchers.ts';

const amend: Amend = (source, context) => {
	if (source.languagePlugin === 'wpml') return fromLiveSite(source);
	// WPML's meta stays behind on a site that has moved to another plugin.
	return source.pluginApi || source.languages ? undefined : fromExport(source, context);
};

export const wpml = defineExtension({
	name: 'wpml',
	title: 'WPML',
	source: { languages: liveRules, amend },
	renderers,
	widgets,
	pluginShortcodes: shortcodes,
});
