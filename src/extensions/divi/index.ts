import { builderRules } from '../../site/builders/index.ts';
import { defineExtension } from '../define-extension.ts';
import { readBlock } from './blocks.ts';
import { meetsConditions } from './conditions.ts';
import { withDynamicContent } from './dynamic-content.ts';
import { hiddenOn, lookOf } from './look.ts';
import { MODULES } from './modules.ts';

const names = { name: 'divi', title: 'Divi' };

/** The characters that would end a shortcode's attribute. Divi writes the last three by their decimal codes. */
const ESCAPES: Readonly<Record<string, string>> = { '%22': '"', '%91': '[', '%92': '\\', '%93': ']', '%5c': '\\' };
/** It keeps a line break of code from `wpautop`. Typography may have turned the comment's dashes into one. */
const LINE_BREAK =
	/(?:<|&lt;)!(?:--|&#8211;) \[et_pb_line_break_holder\] (?:--|&#8211;)(?:>|&gt;)|\[et_pb_line_break_holder\]/g;

/** The Divi and Extra themes, and the Divi Builder plugin. */
export const divi = defineExtension({
	...names,
	source: builderRules({
		...names,
		prefixes: ['et_pb_'],
		mark: ['_et_pb_use_builder', 'on'],
		containers: /^et_pb_(?:section|row|column)(?:_inner)?$/,
		elements: MODULES,
		lookOf,
		hiding({ settings }, context) {
			if (settings.disabled === 'on' || hiddenOn(settings).length === 3) return 'off';
			return meetsConditions(settings.display_conditions, context) ? undefined : 'conditional';
		},
		prepare: (markup) =>
			markup.replace(LINE_BREAK, '\n').replace(/<!-- \/?wp:divi\/placeholder (?:\{[^<>]*\} )?\/?-->/g, ''),
		decodeSetting(value, context) {
			// In a URL these are bytes of a character.
			const text = /^(?:https?:)?\/\S*$/.test(value)
				? value
				: value.replace(/%(?:22|9[1-3]|5c)/g, (it) => ESCAPES[it] ?? it);
			return withDynamicContent(text, context);
		},
		decodeContent: withDynamicContent,
		library: { type: 'et_pb_layout', idOf: ({ settings }) => settings.global_module },
		blocks: { namespace: 'divi', read: readBlock },
	}),
});
