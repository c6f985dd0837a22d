import { resolve } from 'node:path';
import type { Amend } from '../../site/amendment.ts';
import { askForRules } from '../../site/redirects/ask.ts';
import type { RedirectRule } from '../../site/redirects/rule.ts';
import { NO_HOME } from '../../site/settings.ts';
import { defineExtension } from '../define-extension.ts';
import { NAMESPACE, readApi } from './from-api.ts';
import { readExportFile } from './from-file.ts';
import { toRule } from './to-rule.ts';

const GET_RULES =
	"Sync with an administrator's application password, or download its rules as JSON under Tools › Redirection › Import/Export, and name that file in `redirects.rules`.";

const amend: Amend = async (source, context) => {
	const { root, options, report, watch } = context;
	const files = [options.redirects.rules].flat().filter((it) => typeof it === 'string');
	const api = source.pluginApi?.namespaces.includes(NAMESPACE) ? source.pluginApi : undefined;
	if (!api && files.length === 0) return undefined;
	for (const file of files) watch(resolve(root, file));
	const fromFiles = files.flatMap((file) => readExportFile(file, root));
	const listed = api && (await readApi(api));

	if (!listed && files.length === 0) {
		const asked = await askForRules(source, context);
		report({
			code: 'redirects-unread',
			subject: 'Redirection',
			message: `The site has the plugin Redirection, whose rules only an administrator can read, so its redirects from addresses with no page are missing. ${asked.outcome}`,
			hint: GET_RULES,
		});
		return { ...asked, outcome: `Its rules could not be read. ${asked.outcome}` };
	}
	if (listed?.isStale) {
		const message = "WordPress did not give Redirection's rules, so those of the last sync are used.";
		report({ code: 'redirects-unread', subject: 'Redirection', message, hint: 'Build again later.' });
	}
	const home = new URL(options.settings.home ?? source.settings?.home ?? NO_HOME);
	// The site's own are newer than any export of them.
	const items = [...(listed?.items ?? []), ...fromFiles];
	const rules: RedirectRule[] = [];
	let faults = 0;
	for (const item of items) {
		const { rule, reason } = toRule(item, home);
		if (rule) rules.push(rule);
		if (!reason) continue;
		faults++;
		const effect = rule ? 'only takes away a page that it keeps from visitors' : 'is left out';
		report({
			code: 'redirect-not-static',
			subject: item.url,
			message: `Redirection's rule for ${item.url} ${effect}, since ${reason}.`,
			hint: "If the new site needs it, add it in the host's own settings.",
		});
	}
	const places = [...(listed ? ['its REST API'] : []), ...files].join(' and ');
	return {
		// It runs before WordPress has found a page, and so before any other plugin.
		redirects: [...rules, ...(source.redirects ?? [])],
		oldStructures: listed?.oldStructures,
		outcome: `Its rules that are on were read from ${places}: ${items.length - faults} of ${items.length} apply to the new site.`,
	};
};

export const redirection = defineExtension({ name: 'redirection', title: 'Redirection', source: { amend } });
