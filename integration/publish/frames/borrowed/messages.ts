/** What the report says of borrowed pages. */
import type { Diagnostic } from '../../../../src/errors/diagnostic.ts';
import { GutenbergError } from '../../../../src/errors/error.ts';
import type { PublicFailure } from '../../../../src/site/public-site.ts';

const AGAIN = "Build again later, or let the build through the site's firewall.";
const ONLINE = "Build once with network: 'all' or 'source', and keep Astro's cache folder.";

const trust = (host: string): string => `sanitize: { trustedHosts: ['${host}'] }`;

export function staleCopy(kind: 'page' | 'file'): Diagnostic {
	const message = `WordPress did not answer for a ${kind} that the theme's header and footer are copied from, so its cached copy is used.`;
	return { code: 'frame-stale', subject: kind, message, hint: AGAIN };
}

/** If it `stays`, pages load it from where it is. */
export function fileNotCopied(url: URL, failure: PublicFailure, isOwn: boolean, stays: boolean): Diagnostic {
	const { origin, pathname, hostname } = url;
	if (!isOwn && failure === 'offline') {
		return {
			code: 'frame-third-party',
			subject: hostname,
			variant: String(stays),
			message: `The theme's ${stays ? 'fonts' : 'stylesheets'} from ${hostname} ${stays ? 'stay on that host' : 'are left out'}, because the option \`network\` does not allow copying them.`,
			hint: `Build once with network: 'all' to copy them, or keep them on their host with ${trust(hostname)}.`,
			level: stays ? 'note' : 'warning',
		};
	}
	const causes = {
		absent: 'its host has no such file',
		failed: 'its host did not answer',
		offline: 'it is not in the cache',
	};
	return {
		code: 'frame-file',
		subject: origin + pathname,
		message: `The theme's file ${origin + pathname} is not copied, because ${causes[failure]}.`,
		hint: { absent: 'Mend the link in the theme or the plugin.', failed: AGAIN, offline: ONLINE }[failure],
		level: failure === 'absent' ? 'note' : 'warning',
	};
}

export function thirdPartyScript(host: string): Diagnostic {
	return {
		code: 'frame-third-party',
		subject: host,
		variant: 'script',
		message: `The pages that are borrowed from WordPress leave out the scripts from ${host}.`,
		hint: `If the theme needs them, keep them with ${trust(host)}.`,
	};
}

export const NO_SEARCH_PAGE: Diagnostic = {
	code: 'frame-left-out',
	subject: 'search-form',
	message: "The theme's search form is left out, because the site has no search page.",
	hint: 'Run `npm install pagefind` to get one.',
};

export const UNPUBLISHED_ENTRIES: Diagnostic = {
	code: 'frame-left-out',
	subject: 'unpublished',
	message: 'Borrowed lists and menus leave out the entries that have a password or that the build does not publish.',
	level: 'note',
};

export const CONTENT_NOT_FOUND: Diagnostic = {
	code: 'frame-content',
	subject: 'not-found',
	message: "The entry's content was not found in its public page, so that page is published as WordPress shows it.",
	hint: "To show the saved content in the theme's frame, give its type a component in the option `templates`.",
	level: 'note',
};

export function pageNotBorrowed(failure: PublicFailure): Diagnostic {
	const causes = {
		absent: 'WordPress shows a visitor no page there',
		failed: 'WordPress did not give its page',
		offline: 'its page is not in the cache',
	};
	return {
		code: 'frame-page',
		subject: failure,
		message: `The page shows the built-in template inside the theme's header and footer, and not the theme's own design, because ${causes[failure]}.`,
		hint: { absent: undefined, failed: AGAIN, offline: ONLINE }[failure],
		level: failure === 'absent' ? 'note' : 'warning',
	};
}

export function noPages(home: string, failure: PublicFailure): GutenbergError {
	const causes = {
		absent: `${home} shows a visitor no pages of a theme`,
		failed: `the pages of ${home} did not answer`,
		offline: `network is 'none' and the cache has no pages of ${home}`,
	};
	const closed = "Open the site to visitors, or remove layout: 'theme', <ThemeLayout> and <TemplatePart>.";
	return new GutenbergError(
		({ absent: 'request-blocked', failed: 'request-failed', offline: 'network-off' } as const)[failure],
		`The theme's header and footer cannot be borrowed, because ${causes[failure]}.`,
		{ absent: closed, failed: AGAIN, offline: ONLINE }[failure],
	);
}

export function noPart(slug: string): GutenbergError {
	return new GutenbergError(
		'not-in-site',
		`The site's public pages have no part "${slug}".`,
		'Give <TemplatePart> "header", "footer" or "sidebar", or the id or a class of an element in those pages.',
	);
}
