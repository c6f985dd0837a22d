import { decodeHTMLAttribute } from 'entities';
import { GutenbergError, messageOf } from '../../errors/error.ts';
import { ExtensionError } from '../../errors/user-code.ts';
import { permalinkOf } from '../../site/page.ts';
import type { ContentPage } from '../content-page.ts';
import type { ShortcodeCall, ShortcodeFunction } from '../text/options.ts';

function toHtml(result: unknown): string {
	if (typeof result === 'string' || typeof result === 'number') return String(result);
	if (result === undefined || result === null) return '';
	throw new TypeError(`it returned a value of the type ${typeof result}.`);
}

/** `finish` is applied to the function's HTML, whenever that comes. */
export function callFunction(
	run: ShortcodeFunction,
	call: ShortcodeCall,
	page: ContentPage,
	finish: (html: string) => string,
): string {
	if (page.answers.isIncomplete) return '';
	const fail = (cause: unknown): never => {
		if (cause instanceof ExtensionError) throw cause;
		const message = `The function for the shortcode [${call.tag}] failed on ${permalinkOf(page)}: ${messageOf(cause)}`;
		const hint = 'Mend it in the `shortcodes` option. It must return a string of HTML, or nothing.';
		throw new GutenbergError('user-code-failed', message, hint, { cause });
	};
	try {
		const result = run(call);
		return result instanceof Promise
			? page.placeholders.later(result.then(toHtml).then(finish, fail))
			: finish(toHtml(result));
	} catch (error) {
		return fail(error);
	}
}

/** A component escapes what it prints, so it gets the attributes as plain text. */
export function callShortcodeComponent({ tag, attributes, content }: ShortcodeCall, page: ContentPage): string {
	const decoded = Object.entries(attributes).map(([name, value]) => [name, decodeHTMLAttribute(value)]);
	return page.placeholders.component(`shortcode:${tag}`, { tag, attributes: Object.fromEntries(decoded) }, content);
}
