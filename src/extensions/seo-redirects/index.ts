/** The redirects of SEO plugins, whose rules no API gives. */
import type { Amend } from '../../site/amendment.ts';
import type { PluginApi } from '../../site/public-site.ts';
import { askForRules } from '../../site/redirects/ask.ts';
import { asObject } from '../../values/json.ts';
import { defineExtension } from '../define-extension.ts';

const asking =
	(title: string, isThere: (api: PluginApi) => boolean | Promise<boolean>): Amend =>
	async (source, context) => {
		if (!source.pluginApi || !(await isThere(source.pluginApi))) return undefined;
		const asked = await askForRules(source, context);
		context.report({
			code: 'redirects-unread',
			subject: title,
			message: `No API gives ${title}, so those from addresses with no page are missing, if it has any.`,
			hint: 'Add them to `redirects.rules`. The plugin Redirection can import them, and then export a file for that option.',
			level: 'note',
		});
		return { ...asked, outcome: `No API gives their rules. ${asked.outcome}` };
	};

/** The free plugin has the same namespace, and no redirects. */
async function hasYoastPremium(api: PluginApi): Promise<boolean> {
	const keep = (index: unknown): boolean => '/yoast/v1/redirects' in asObject(asObject(index).routes);
	const answer =
		api.namespaces.includes('yoast/v1') && (await api.get('yoast/v1', undefined, { asVisitor: true, keep }));
	return typeof answer === 'object' && answer.data === true;
}

const PLUGINS = [
	['rank-math-redirects', "Rank Math's redirects", ({ namespaces }: PluginApi) => namespaces.includes('rankmath/v1')],
	['yoast-premium-redirects', "Yoast SEO Premium's redirects", hasYoastPremium],
] as const;

export const seoRedirects = PLUGINS.map(([name, title, isThere]) =>
	defineExtension({ name, title, source: { amend: asking(title, isThere) } }),
);
