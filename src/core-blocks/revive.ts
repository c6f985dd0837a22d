import { editTags, findTag, type Tag, tagsIn } from '../html/tag.ts';
import { label } from '../render/labels.ts';
import type { BlockPage } from '../render/page.ts';
import { playlistHtml } from '../render/shortcodes/playlist.ts';
import type { SitePage } from '../site/page.ts';
import { asObject, parseJson } from '../values/json.ts';
import { useAccordion } from './accordion/render.ts';
import { useDropdowns } from './archives/dropdown.ts';
import { avatarOf } from './avatar/image.ts';
import { useFilePreview } from './file/render.ts';
import { withLightbox } from './image/lightbox.ts';
import { leaveOut } from './left-out.ts';
import { useOverlay } from './navigation/overlay.ts';
import { useSubmenus } from './navigation/submenu.ts';
import { NO_SEARCH_PAGE, searchUrl, useFoldingField } from './search/render.ts';
import { useTabs } from './tabs/render.ts';

/** The object in some JSON. Anything else gives an empty one. */
function objectIn(json?: string): Record<string, unknown> {
	return asObject(parseJson(json));
}

/** Replaces each element with this class. It ends at the first closing tag of its name, after `holds` if that is given. */
function replaceElements(html: string, className: string, replace: (outerHtml: string) => string, holds = ''): string {
	let result = '';
	let done = 0;
	for (const tag of tagsIn(html)) {
		if (tag.start < done || !tag.hasClass(className)) continue;
		const from = html.indexOf(holds, tag.end);
		const closing = from < 0 ? -1 : html.indexOf(`</${tag.name}>`, from);
		if (closing < 0) break;
		const end = closing + tag.name.length + 3;
		result += html.slice(done, tag.start) + replace(html.slice(tag.start, end));
		done = end;
	}
	return result + html.slice(done);
}

const contextOf = (tag: Tag): Record<string, unknown> => objectIn(tag.get('data-wp-context'));

function accordions(html: string, page: BlockPage): string {
	const closed = new Set<string | undefined>();
	return editTags(html, (tag) => {
		if (tag.hasClass('wp-block-accordion')) {
			useAccordion(page);
			if (contextOf(tag).autoclose) tag.set('data-autoclose', true);
		} else if (tag.get('aria-expanded') === 'false') closed.add(tag.get('aria-controls'));
		else if (tag.hasClass('wp-block-accordion-panel')) {
			tag.set('inert', undefined).set('hidden', closed.has(tag.get('id') ?? '') ? 'until-found' : undefined);
		}
	});
}

/** WordPress serves every panel hidden. */
function tabs(html: string, page: BlockPage): string {
	const shown = new Set<string | undefined>();
	let active: unknown;
	return editTags(html, (tag) => {
		if (tag.hasClass('wp-block-tabs')) {
			useTabs(page);
			active = contextOf(tag).activeTabIndex;
		} else if (tag.get('role') === 'tab' && tag.get('data-wp-context')) {
			const isActive = contextOf(tag).tabIndex === active;
			if (isActive) shown.add(tag.get('aria-controls'));
			tag.set('aria-selected', String(isActive)).set('tabindex', isActive ? '0' : '-1');
		} else if (tag.hasClass('wp-block-tab-panel') && shown.has(tag.get('id'))) tag.set('hidden', undefined);
	});
}

function menus(html: string, page: BlockPage): string {
	return editTags(html, (tag) => {
		if (tag.hasClass('wp-block-navigation__responsive-container')) {
			useOverlay(page);
			tag.set('data-label', label(page.options, 'Menu'));
		} else if (tag.hasClass('wp-block-navigation-submenu__toggle')) {
			useSubmenus(page);
			tag.set('aria-expanded', 'false');
		}
	});
}

function lightboxes(html: string, page: BlockPage): string {
	return replaceElements(html, 'wp-lightbox-container', (figure) => {
		const id = Number(/wp-image-(\d+)/.exec(figure)?.[1]);
		const bare = replaceElements(figure, 'lightbox-trigger', () => '');
		return withLightbox(bare, id, page);
	});
}

function filePreviews(html: string, page: BlockPage): string {
	useFilePreview(page);
	return editTags(html, (tag) => tag.hasClass('wp-block-file__embed') && tag.set('hidden', undefined));
}

function searchForms(html: string, page: BlockPage, className: string): string {
	return replaceElements(html, className, (form) => {
		if (!/name=["']s["']/.test(form)) return form;
		const url = searchUrl(page);
		if (!url) return leaveOut({ page, name: 'core/search' }, NO_SEARCH_PAGE);
		if (form.includes('wp-block-search__button-only')) useFoldingField(page);
		return editTags(form, (tag) => {
			if (tag.name === 'form') tag.set('action', url);
			if (tag.name === 'input') tag.set('aria-hidden', undefined).set('tabindex', undefined);
			if (tag.name !== 'button') return;
			tag.set('type', 'submit').set('aria-expanded', undefined).set('aria-controls', undefined);
			if (tag.hasClass('has-icon')) tag.set('aria-label', label(page.options, 'Search'));
		});
	});
}

/** The URL of each term, under the value that WordPress's list of that name gives it: its slug, or once its id. */
function termUrls(listName: string, { site }: SitePage): Map<string | undefined, string> {
	const taxonomy = ['cat', 'category_name'].includes(listName) ? 'category' : listName.replace(/^tag$/, 'post_tag');
	const terms = site.terms(taxonomy).filter(({ path }) => path);
	return new Map(terms.map(({ id, slug, path }) => [listName === 'cat' ? String(id) : slug, site.url(path)]));
}

function dropdown(saved: string, page: BlockPage, listsTerms: boolean): string {
	useDropdowns(page);
	const urls = listsTerms ? termUrls(findTag(saved, 'select')?.get('name') ?? '', page) : undefined;
	const script = findTag(saved, 'script');
	return editTags(script ? `${saved.slice(0, script.start)}</div>` : saved, (tag) => {
		if (tag.name === 'select') tag.set('onchange', undefined).set('data-links', true);
		if (tag.name === 'option' && urls) tag.set('value', urls.get(tag.get('value')) ?? '');
	});
}

function dropdowns(html: string, page: BlockPage): string {
	const withArchives = replaceElements(html, 'wp-block-archives-dropdown', (saved) => dropdown(saved, page, false));
	return replaceElements(withArchives, 'wp-block-categories-dropdown', (saved) => dropdown(saved, page, true));
}

function playlistBlocks(html: string, page: BlockPage): string {
	const reason = "WordPress's finished HTML does not name its files (set credentials to read the saved block)";
	return replaceElements(html, 'wp-block-playlist', () => leaveOut({ page, name: 'core/playlist' }, reason));
}

/** The shortcode leaves its settings and tracks as JSON, for a script. */
function playlistShortcodes(html: string, page: BlockPage): string {
	const rebuild = (saved: string): string => {
		const json = saved.slice(findTag(saved, 'script')?.end, saved.lastIndexOf('</script>'));
		const { tracks, ...settings } = objectIn(json);
		if (!Array.isArray(tracks)) return saved;
		const list = tracks.map(asObject).map(({ src, title, caption, meta }) => ({
			url: String(src ?? ''),
			title: String(title ?? ''),
			captionHtml: String(caption ?? ''),
			details: Object.fromEntries(Object.entries(asObject(meta)).map(([key, value]) => [key, String(value)])),
		}));
		const attributes = Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, String(value)]));
		return playlistHtml(list, { ...attributes, style: saved.includes('wp-playlist-dark') ? 'dark' : 'light' }, page);
	};
	return replaceElements(html, 'wp-playlist', rebuild, 'wp-playlist-script');
}

/** Gravatar would see each reader, and a sync leaves out the hashes that name the pictures. */
function avatars(html: string, page: BlockPage): string {
	if (page.options.avatars === 'gravatar') return html;
	return editTags(html, (tag) => {
		if (!tag.hasClass('avatar') || !tag.get('src')?.includes('gravatar.com/avatar/')) return;
		tag.set('src', avatarOf({}, undefined, page).url).set('srcset', undefined);
	});
}

const REVIVERS: readonly [sign: string, revive: (html: string, page: BlockPage, sign: string) => string][] = [
	['wp-block-accordion', accordions],
	['wp-block-tabs', tabs],
	['gravatar.com/avatar/', avatars],
	['wp-block-navigation', menus],
	['wp-lightbox-container', lightboxes],
	['wp-block-file__embed', filePreviews],
	['wp-block-search', searchForms],
	// The two forms of `get_search_form`.
	['search-form', searchForms],
	['searchform', searchForms],
	['-dropdown', dropdowns],
	['wp-block-playlist', playlistBlocks],
	['wp-playlist-script', playlistShortcodes],
];

/** Makes the interactive blocks in WordPress's finished HTML work, which waits for scripts that the new site lacks. */
export function reviveBlocks(html: string, page: BlockPage): string {
	return REVIVERS.reduce((done, [sign, revive]) => (done.includes(sign) ? revive(done, page, sign) : done), html);
}
