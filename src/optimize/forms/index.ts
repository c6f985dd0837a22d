/** Points the forms that WordPress took at what takes them now, and reports those that nothing takes. */
import type { Element, Root } from 'hast';
import { useCommentScript } from '../../core-blocks/post-comments-form/form.ts';
import { fieldsOf, fieldValue, nameOf, typeOf } from '../../html/form-fields.ts';
import { eachElement, findElements, hasAnyClass, hasClass, stringOf } from '../../html/nodes.ts';
import { label } from '../../render/labels.ts';
import { browserScript } from '../../render/script.ts';
import type { Environment } from '../../site/environment.ts';
import { plainEndpoints } from '../../site/form-endpoints.ts';
import { permalinkOf } from '../../site/page.ts';
import { NO_HOME } from '../../site/settings.ts';
import { remembered } from '../../values/collections.ts';
import type { OptimizePage } from '../page.ts';
import { isTrustedUrl } from '../sanitize/urls.ts';
import { sendComments } from './comments.ts';
import { destinationOf } from './destination.ts';
import { isCaptcha, isNonce, postTo, removeRecipients, validateInBrowser } from './fields.ts';
import { type FoundForm, identify } from './found-form.ts';
import {
	deadForm,
	homeless,
	mayLackCaptcha,
	needsServer,
	needsWordPress,
	postsElsewhere,
	undrawn,
	unsent,
} from './messages.ts';
import type { FormExtension } from './plugin.ts';
import { sendToService } from './service.ts';

const SERVICE_SCRIPT = new URL('./service.view.js', import.meta.url);

/** The pass. It gets the elements that the tree was parsed with, and returns the forms whose `action` is final. */
export function createForms(
	environment: Environment,
	options: OptimizePage['options'],
): (tree: Root, parsed: readonly Element[], page: OptimizePage) => ReadonlySet<Element> | undefined {
	const { forms: target } = options;
	const { home } = environment.site.settings;
	const plugins = options.extensions.flatMap(({ forms = [] }: FormExtension) => forms);
	const holders = plugins.flatMap(({ drawnInto }) => drawnInto ?? []);
	const isSign = (element: Element): boolean => element.tagName === 'form' || hasAnyClass(element, holders);
	const endpoints = environment.formEndpoints ?? (() => plainEndpoints(home));
	const urlOf = (path: string): string => (environment.origin ?? '') + environment.href(path);
	const scripts = new Map<string, () => string>();
	const useScript = ({ assets }: OptimizePage, name: string, file: URL): void =>
		assets.useScript(name, remembered(scripts, name, () => browserScript(file))());

	function toService(found: FoundForm, tree: Root, page: OptimizePage, action: string, path: string): true {
		sendToService(found, tree, action, urlOf(path));
		if (environment.isThemed && environment.sourceUrl) useScript(page, 'form-service', SERVICE_SCRIPT);
		return true;
	}

	function toWordPress(found: FoundForm, page: OptimizePage): boolean {
		const refuse = (reason: string, hint: string): void => page.report(deadForm(found, reason, hint));
		const recipients = removeRecipients(found);
		const action = found.plugin?.toWordPress?.(found.form, {
			page,
			restUrl: (route) => endpoints().rest + route,
			label: (english) => label(page.options, english),
			useScript: (name, file) => useScript(page, name, file),
			mayLoad: (url) => !options.sanitize || isTrustedUrl(options, url),
			refuse,
		});
		if (!action) return false;
		for (const name of recipients) {
			refuse(
				`its hidden field "${name}" holds an email address, which is not published`,
				"Name the recipient in the form's mail settings, and remove the field.",
			);
		}
		validateInBrowser(found);
		postTo(found.form, action);
		return true;
	}

	function settleComments(form: Element, tree: Root, page: OptimizePage): boolean {
		const found = { form, name: 'comment', title: 'The comment form' };
		const post = page.site.post(Number(fieldValue(form, 'comment_post_ID')));
		if (!target || !post?.path) return false;
		useCommentScript(page);
		if (target !== 'wordpress') return toService(found, tree, page, target.action, post.path);
		if (home === NO_HOME) page.report(homeless(found));
		if (findElements(form, isCaptcha).length > 0) page.report(mayLackCaptcha(found));
		sendComments(form, page, endpoints().comments, urlOf(post.path));
		return true;
	}

	function settle(form: Element, parent: Element | undefined, tree: Root, page: OptimizePage): boolean {
		const found = identify(form, plugins);
		const { plugin } = found;
		const fields = fieldsOf(form);
		const isSearch = fields.some((it) => nameOf(it) === 's');
		if (!plugin && (stringOf(form, 'method').toLowerCase() !== 'post' || isSearch)) return false;
		const destination = destinationOf(form, page, environment);
		if (destination.kind === 'elsewhere') {
			if (destination.host) page.report(postsElsewhere(destination.host));
			return false;
		}
		const script = destination.kind === 'wordpress' && !plugin ? destination.path : undefined;
		if (script?.endsWith('/wp-comments-post.php')) return settleComments(form, tree, page);
		if (script?.endsWith('/wp-login.php')) return false;
		// A password must never reach a service that sends it on by mail.
		if (plugin?.isInteractive || fields.some((it) => typeOf(it) === 'password')) {
			page.report(needsWordPress(found));
			return false;
		}
		plugin?.mend?.(form, parent, page);
		if (typeof target === 'object')
			return toService(found, tree, page, target.action, page.frame ? page.request.path : permalinkOf(page));
		if (script) {
			if (fields.some(isNonce)) page.report(unsent(found, `${script} wants a nonce, and that expires within a day`));
			else if (!target) page.report(needsServer(found, script));
			return false;
		}
		if (target && plugin?.toWordPress && home === NO_HOME) page.report(homeless(found));
		else if (target && toWordPress(found, page)) return true;
		else page.report(unsent(found, 'it posts to a page, which is now a file'));
		removeRecipients(found);
		return false;
	}

	return (tree, parsed, page) => {
		if (!parsed.some(isSign)) return undefined;
		const settled = new Set<Element>();
		eachElement(tree, (element, parent) => {
			const drawing = plugins.find(({ drawnInto }) => drawnInto && hasClass(element, drawnInto));
			if (drawing) page.report(undrawn(drawing));
			if (element.tagName !== 'form') return true;
			if (settle(element, parent.type === 'element' ? parent : undefined, tree, page)) settled.add(element);
			return false;
		});
		return settled;
	};
}
