import type { Element } from 'hast';
import { classesOf, hasClass, stringOf } from '../../html/nodes.ts';
import type { OptimizePage } from '../page.ts';
import { isTrustedUrl, webUrl } from '../sanitize/urls.ts';

/** An attribute in which a plugin holds back a frame's address for its script, which the new site does not have. */
const DEFERRED_SOURCE = /^data.*src/i;
/** Those that plugins for lazy loading use. Any other may be a consent plugin's. */
const LAZY_SOURCES = ['dataLazySrc', 'dataSrc'];
const PLACEHOLDER = /^\s*($|about:|data:|javascript:)|\.(gif|png|svg)$/i;
/** In the name of an attribute or a class that a consent plugin adds. */
const CONSENT = /consent|cookie|cmplz|optanon|_iub/i;

export function deferredSourcesOf(frame: Element): string[] {
	return Object.keys(frame.properties)
		.filter((name) => DEFERRED_SOURCE.test(name))
		.map((name) => stringOf(frame, name))
		.filter((it) => /^(https?:)?\//i.test(it));
}

/** What a frame loads in the end. */
export function sourceOfFrame(frame: Element): string {
	const src = stringOf(frame, 'src');
	return (PLACEHOLDER.test(src) && deferredSourcesOf(frame)[0]) || src;
}

/** On the old site, such a frame may have loaded only once the reader had agreed. */
export function awaitsConsent(frame: Element): boolean {
	const src = sourceOfFrame(frame);
	if (src === stringOf(frame, 'src')) return false;
	const isLazy = LAZY_SOURCES.some((name) => frame.properties[name] === src);
	return !isLazy || [...Object.keys(frame.properties), ...classesOf(frame)].some((name) => CONSENT.test(name));
}

/** Does what a script would have done to show a frame: a lazy-loading plugin's, or that of WordPress's embeds. */
export function showFrame(frame: Element): void {
	const { properties } = frame;
	const src = sourceOfFrame(frame);
	if (src !== stringOf(frame, 'src') && !awaitsConsent(frame)) {
		Object.assign(properties, { src, loading: 'lazy' });
		for (const name of LAZY_SOURCES) delete properties[name];
	}
	// Older versions of WordPress clip it.
	const isHidden = /visibility:\s*hidden|clip:\s*rect/.test(stringOf(frame, 'style'));
	if (isHidden && hasClass(frame, 'wp-embedded-content')) delete properties.style;
}

/** Names the host of a frame that stays, if it is a third party's. */
export function noteFrame(frame: Element, page: OptimizePage): undefined {
	const url = webUrl(stringOf(frame, 'src'));
	if (!url || page.site.locate(url.href) || isTrustedUrl(page.options, url.href)) return;
	// The sanitiser makes a link of it.
	if (url.protocol === 'http:' && page.options.sanitize) return;
	page.report({
		code: 'third-party-frame',
		subject: url.hostname,
		message: `A frame from ${url.hostname} loads before the reader asks for it.`,
		hint: "To have it load on a click, add a provider for it to embeds.providers. A frame in a component's props is for the component to replace.",
		level: 'note',
	});
}
