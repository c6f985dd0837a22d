import type { Element, Root } from 'hast';
import type { Report } from '../errors/diagnostic.ts';
import { eachElement } from '../html/nodes.ts';
import { editTags } from '../html/tag.ts';
import type { ComponentProps } from '../render/segments.ts';
import type { Environment } from '../site/environment.ts';
import { feedHref } from '../site/feeds.ts';
import { permalinkOf } from '../site/page.ts';
import { isError } from '../site/redirects/rule.ts';
import { NO_HOME } from '../site/settings.ts';
import { pathForFeed } from './feed-links.ts';
import { hasCopiedType } from './images/file-types.ts';
import type { OptimizePage } from './page.ts';
import { editStrings } from './props.ts';

/** By tag, the property that holds a link. The dropdowns of archives and categories go to an option's value. */
const LINK_PROPERTIES: ReadonlyMap<string, string> = new Map([
	['a', 'href'],
	['area', 'href'],
	['form', 'action'],
	['button', 'formAction'],
	['input', 'formAction'],
	['blockquote', 'cite'],
	['q', 'cite'],
	['iframe', 'src'],
	['option', 'value'],
]);

const ABSOLUTE = /^(https?:)?\/\/\S+$/i;
const ROOT_RELATIVE = /^\/\S*$/;
/** A fragment, or a scheme that is not the web's. */
const NO_PAGE = /^(#|$|(?!https?:)[a-z][a-z\d+.-]*:)/i;
/** What only a running WordPress can answer. */
export const SERVER_PATH = /^\/(wp-(admin|json|includes|content)(\/|$)|(wp-[\w-]+|xmlrpc)\.php)/;

/**
 * The path of the attachment's page that a URL names, where the link is to stay with it. With `images: false` the file
 * is not copied, so WordPress's markup stays and the page's redirect leads there. In data, it is meant as a page.
 */
function attachmentPath(url: string, media: number | undefined, page: OptimizePage, isData: boolean) {
	const { site, options } = page;
	const staysPage = (isData || !options.images) && options.pages && options.pages.redirects;
	return staysPage && media !== undefined && !site.mediaByUrl(url) ? site.media(media)?.path : undefined;
}

export type Links = ReturnType<typeof createLinks>;

/** Moves links from the WordPress site onto the new one: those in a page's tree, and those in a component's props. */
export function createLinks({ href, isOwnPath, outerHref, assets }: Environment) {
	function moved(written: string, page: OptimizePage, isData = false): string {
		const link = written.trim();
		if (NO_PAGE.test(link) || assets.isAssetUrl(link)) return written;
		const isRelative = !/^(https?:|\/)/i.test(link);
		const url = isRelative ? URL.parse(link, page.site.url(permalinkOf(page)))?.href : link;
		const location = url === undefined ? undefined : page.site.locate(url);
		if (!url || !location) return written;
		const { rule } = location;
		if (rule?.url) return rule.url;
		// An unknown link to the root, such as `/?p=0`, is dead even if the user has a home page.
		const isOwn = location.kind === 'unknown' && location.path !== '/' && isOwnPath(location.path);
		const forFeed = isOwn ? undefined : pathForFeed(location, page);
		if (forFeed) return feedHref(href, forFeed);
		if (location.kind === 'page') return href(location.path) + location.rest;
		if (isOwn) return (outerHref?.(location.path) ?? href(location.path)) + location.rest;
		if (location.kind === 'file') {
			const attachment = attachmentPath(url, location.media, page, isData);
			if (attachment) return href(attachment);
			const fragment = location.url.includes('#') ? '' : (/#.*/s.exec(link)?.[0] ?? '');
			return location.url + fragment;
		}
		const { path, rest } = location;
		const onWordPress = URL.parse(url, page.site.url('/'))?.href ?? written;
		const report: Report = isData ? () => {} : page.report;
		if (SERVER_PATH.test(path)) {
			report({
				code: 'wordpress-link',
				subject: path,
				message: `A link to ${path} works only while the WordPress server runs.`,
				hint: 'Remove the link, or keep WordPress at its address.',
				level: 'note',
			});
			return onWordPress;
		}
		// Old sites keep files outside their uploads too. The images pass copies such a file, or reports that it is gone.
		if (hasCopiedType(path) && page.site.settings.home !== NO_HOME) return onWordPress;
		// Where a rule leads to nothing, the rule is reported, and not each link to it.
		if (rule && !isError(rule.status)) return href(path) + rest;
		const subject = path + rest.replace(/#.*/s, '');
		report({
			code: 'dead-link',
			subject,
			message: `The link to ${subject} leads to no page of the site.`,
			hint: "Mend the link in WordPress, publish its target, or add a page or a rule for it. `redirects.rules` also takes the Redirection plugin's export file.",
		});
		return isRelative ? written : href(path.replace(/^\/+/, '/')) + rest;
	}

	function moveLink({ tagName, properties }: Element, page: OptimizePage): void {
		const property = LINK_PROPERTIES.get(tagName);
		const link = property && properties[property];
		if (!property || typeof link !== 'string') return;
		if (tagName !== 'option' || ABSOLUTE.test(link)) properties[property] = moved(link, page);
	}

	function movedInHtml(html: string, page: OptimizePage): string {
		return editTags(html, (tag) => {
			const attribute = tag.name === 'option' ? undefined : LINK_PROPERTIES.get(tag.name)?.toLowerCase();
			const link = attribute && tag.get(attribute);
			const target = link && moved(link, page);
			if (attribute && target !== link) tag.set(attribute, target);
		});
	}

	return {
		/** Where a URL in data goes. It may name a thing that is no page, so it is never reported as dead. */
		inData: (url: string, page: OptimizePage): string => moved(url, page, true),
		/** The links of `finished` elements stay. */
		tree: (tree: Root, page: OptimizePage, finished?: ReadonlySet<Element>): void =>
			eachElement(tree, (element) => finished?.has(element) || moveLink(element, page)),
		props: (props: ComponentProps, component: string, page: OptimizePage): ComponentProps =>
			editStrings(props, page.registry.get(component), (value, kind) => {
				if (kind === 'text') return value;
				if (kind !== 'url' && value.includes('<')) return movedInHtml(value, page);
				const isLink = kind !== 'html' && (ABSOLUTE.test(value) || (kind === 'url' && ROOT_RELATIVE.test(value)));
				return isLink ? moved(value, page) : value;
			}),
	};
}
