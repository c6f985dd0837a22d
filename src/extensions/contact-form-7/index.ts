import { defineExtension } from '../define-extension.ts';
import { amend } from './amend.ts';
import { NAME } from './definition.ts';
import { formPlugin } from './send.ts';
import { shortcodes } from './shortcodes.ts';

export const contactForm7 = defineExtension({
	name: NAME,
	title: formPlugin.title,
	source: { amend },
	pluginShortcodes: shortcodes,
	forms: [formPlugin],
});
