import { element, escapeHtml } from '../../../src/html/write.ts';
import type { Urls } from '../urls.ts';

/** A page that sends readers and search engines on, which works on every static host. */
export function redirectHtml(href: string, { origin, canonical }: Urls): string {
	return [
		'<!doctype html>',
		element('meta', { charset: 'utf-8' }),
		element('title', {}, escapeHtml(href)),
		element('meta', { 'http-equiv': 'refresh', content: `0;url=${href}` }),
		element('meta', { name: 'robots', content: 'noindex' }),
		element('link', {
			rel: 'canonical',
			href: origin ? new URL(href.startsWith('/') ? canonical(href) : href).href : href,
		}),
		element('a', { href }, escapeHtml(href)),
	].join('');
}
