import type { Element, ElementContent, Root } from 'hast';
import { build, findElements, stringOf } from '../../html/nodes.ts';
import { parseHtml } from '../../html/parse.ts';
import { escapeHtml, element as toHtml } from '../../html/write.ts';
import type { Environment } from '../../site/environment.ts';
import type { Image, Images } from '../images/index.ts';
import type { OptimizePage } from '../page.ts';
import { isTrustedUrl, webUrl } from '../sanitize/urls.ts';
import { entryCard, linkCard } from './cards.ts';
import { mergeDetails, readEmbedCode, readOembed, textIn } from './details.ts';
import {
	type EmbedMarkup,
	findEmbeds,
	isEntryFrame,
	isProviderScript,
	markOn,
	type Replacement,
	repeatsQuote,
	replaceEmbeds,
} from './find.ts';
import { createOembed } from './oembed.ts';
import type { EmbedProps, UserProvider } from './options.ts';
import { awaitsConsent, noteFrame, showFrame } from './pasted-frames.ts';
import { type Details, withQuery } from './provider.ts';
import { type Recognised, recognise } from './providers/index.ts';
import { currentEmbedCode, savedEmbedCode } from './saved.ts';
import { componentKey, paramsFor } from './user-provider.ts';
import { card, facade, quotation } from './views.ts';

/** Replaces the embeds in a page's tree. The frames of trusted blocks stay. */
export type Embeds = (tree: Root, page: OptimizePage, trusted?: ReadonlySet<Element>) => Promise<void>;

/** All that is known of one embed. Nothing in it has touched the page yet. */
interface Embed {
	markup: EmbedMarkup;
	known?: Recognised;
	details: Details;
	user?: { provider: UserProvider; params: Record<string, unknown> };
}

const NOTHING: Replacement = { nodes: [], isBlock: true };

const nodesOf = (html: string): ElementContent[] => parseHtml(html).children as ElementContent[];
const block = (node: Element): Replacement => ({ nodes: [node], isBlock: true });
const endpointFor = (oembed: string | undefined, url: string): string | undefined =>
	oembed && withQuery(oembed, { format: 'json', url });

/** Whether nothing is left to ask for. */
function isComplete(details: Details, known: Recognised | undefined): boolean {
	if (known?.provider.kind === 'post') return Boolean(details.textHtml);
	return Boolean(details.title && (!known || known.match.posters || details.thumbnail));
}

export function createEmbeds(environment: Environment, images: Images): Embeds {
	const fetchOembed = createOembed(environment);

	async function detailsOf({ markup, known, user }: Omit<Embed, 'details'>, page: OptimizePage): Promise<Details> {
		const saved = savedEmbedCode(markup.written, known, page);
		const pasted = readEmbedCode({ type: 'root', children: [markup.element] });
		// The embed code of YouTube gives every frame one title.
		if (/^(YouTube video player|vimeo-player)$/i.test(pasted.title ?? '')) pasted.title = undefined;
		const atHand = mergeDetails(pasted, saved ? readEmbedCode(parseHtml(saved)) : {});
		if (isComplete(atHand, known) && !user?.provider.oembed) return atHand;
		const url = known?.match.href ?? markup.url.href;
		const api = known?.provider.api;
		const endpoint = api ? api.url(known.match) : endpointFor(user?.provider.oembed ?? known?.provider.oembed, url);
		const json = await fetchOembed({ url, endpoint, isOembed: !api }, page);
		return mergeDetails(atHand, json ? (api?.read ?? readOembed)(json) : {}, { title: known?.match.title });
	}

	async function posterOf({ known, details }: Embed, page: OptimizePage): Promise<Image | undefined> {
		for (const url of new Set([...(known?.match.posters ?? []), details.thumbnail])) {
			const poster = url && (await images.poster(url, page));
			if (poster) return poster;
		}
		return undefined;
	}

	/** Does the waiting. What it returns changes the page, and is run in the page's order to keep the output stable. */
	async function prepare(markup: EmbedMarkup, page: OptimizePage): Promise<() => Replacement | undefined> {
		const { element, url } = markup;
		let known = recognise(url);
		const user = (page.options.embeds ? page.options.embeds.providers : [])
			.flatMap((provider) => {
				const params = paramsFor(provider, url, known);
				return params ? [{ provider, params }] : [];
			})
			.at(0);
		const isPlayer = known && known.provider.kind !== 'link' && (known.match.frame || known.provider.kind === 'post');
		const location = user ? undefined : page.site.locate(url.href);
		if (!user && element.tagName === 'iframe' && !isPlayer) {
			const becomesCard = awaitsConsent(element) || (location && isEntryFrame(markup));
			if (!becomesCard) return () => noteFrame(element, page);
		}

		if (location) {
			// Never from oEmbed data, which may be of an entry that is no longer public.
			const post = location.kind === 'page' && location.post !== undefined && page.site.post(location.post);
			const own = post
				? await entryCard(isEntryFrame(markup) ? page.site.url(location.path) : url.href, post, images, page)
				: linkCard(url, undefined, {}, page);
			return () => block(card(own, page));
		}
		const details = await detailsOf({ markup, known, user }, page);
		// A short link names its player only in its oEmbed data.
		const player = known && !known.match.frame && details.frame ? webUrl(details.frame) : undefined;
		if (known && player) known = { ...known, match: { ...known.match, frame: known.provider.match(player)?.frame } };
		const embed: Embed = { markup, known, details, user };
		const poster = await posterOf(embed, page);
		return () => show(embed, poster, page);
	}

	/** What WordPress shows: the provider's own code, or else the URL. */
	async function prepareAsWordPress(
		{ element, written, url }: EmbedMarkup,
		page: OptimizePage,
	): Promise<() => Replacement> {
		const known = recognise(url);
		const request = { url: written, endpoint: endpointFor(known?.provider.oembed, written), isOembed: true };
		// WordPress shows one of its own entries in a frame that only it can serve.
		const isOwn = page.site.locate(url.href) !== undefined;
		const code = !isOwn && (currentEmbedCode(written, page) ?? textIn((await fetchOembed(request, page))?.html));
		const isLink = isOwn || markOn(element) === 'link';
		const plain = isLink ? [build('a', { href: written }, ...element.children)] : element.children;
		return () => (code ? { nodes: nodesOf(code), isBlock: /<(blockquote|div|p)\b/i.test(code) } : { nodes: plain });
	}

	return async (tree, page, trusted) => {
		const isOn = page.options.embeds !== false;
		const mayChange = (element: Element): boolean => isOn && !trusted?.has(element);
		const isWanted = (element: Element): boolean =>
			!mayChange(element) || isTrustedUrl(page.options, stringOf(element, 'src'));
		const found = findEmbeds(tree, (frame) => mayChange(frame) && showFrame(frame));
		const embeds = found.filter(({ element }) => markOn(element) || mayChange(element));
		if (embeds.length === 0) return;
		const steps = await Promise.all(
			embeds.map((markup, index) => {
				if (!isOn) return prepareAsWordPress(markup, page);
				return repeatsQuote(markup, embeds[index - 1]) && !isWanted(markup.element)
					? () => NOTHING
					: prepare(markup, page);
			}),
		);
		const replacements = new Map<Element, Replacement>();
		for (const [index, { element }] of embeds.entries()) {
			const replacement = steps[index]?.();
			if (replacement) replacements.set(element, replacement);
		}
		if (replacements.size === 0) return;
		for (const script of findElements(tree, isProviderScript)) if (!isWanted(script)) replacements.set(script, NOTHING);
		replaceEmbeds(tree, replacements);
	};
}

function show({ markup, known, details, user }: Embed, poster: Image | undefined, page: OptimizePage): Replacement {
	if (user) {
		const { title, author, textHtml, width, height } = details;
		const ratio = markup.ratio ?? known?.match.ratio ?? (width && height && width / height);
		const url = markup.url.href;
		const props: EmbedProps = { url, params: user.params, title, author, textHtml, poster, ratio };
		const link = toHtml('a', { href: known?.match.href ?? url }, escapeHtml(title ?? url));
		return { nodes: nodesOf(page.placeholders.component(componentKey(user.provider), props, link)), isBlock: true };
	}
	if (known?.match.frame) return block(facade(markup, known, details, poster, page));
	if (known && details.textHtml) return block(quotation(known, details, page));
	return block(card({ ...linkCard(markup.url, known, details, page), image: poster }, page));
}
