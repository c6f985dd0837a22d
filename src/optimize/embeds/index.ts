import type { Element, ElementContent, Root } from 'hast';
import { backgroundFrame, backgroundPlayer } from '../../core-blocks/cover/embedded-video.ts';
import { build, findElements, stringOf } from '../../html/nodes.ts';
import { parseHtml } from '../../html/parse.ts';
import { escapeHtml, element as toHtml } from '../../html/write.ts';
import { withQuery } from '../../http/query.ts';
import type { Environment } from '../../site/environment.ts';
import type { Images } from '../images/index.ts';
import type { OptimizePage } from '../page.ts';
import { isTrustedUrl, webUrl } from '../sanitize/urls.ts';
import { mergeDetails, readEmbedCode, readOembed, textIn } from './details.ts';
import {
	type EmbedMarkup,
	embedMarkOf,
	findEmbeds,
	isEntryFrame,
	isProviderScript,
	type Replacement,
	repeatsQuote,
	replaceEmbeds,
} from './find.ts';
import { createOembed } from './oembed.ts';
import type { EmbedProps } from './options.ts';
import {
	awaitsConsent,
	isUnseen,
	limitsOf,
	noteFrame,
	noteUnseen,
	providerOfFrame,
	showFrame,
} from './pasted-frames.ts';
import type { Details } from './provider.ts';
import { type Recognised, recognise } from './providers/index.ts';
import { currentEmbedCode, savedEmbedCode } from './saved.ts';
import { componentKey, findUserProvider, type UserMatch } from './user-provider.ts';
import { type Embed, entryCard, facade, linkCard, quotation } from './views.ts';

/** Replaces the embeds in a page's tree. The frames of trusted blocks stay. */
export type Embeds = (tree: Root, page: OptimizePage, trusted?: ReadonlySet<Element>) => Promise<void>;

/** Embeds load their data side by side. The steps then change the page in its own order, to keep the output stable. */
type Step = () => Replacement | undefined;

const NOTHING: Replacement = { nodes: [], isBlock: true };

const nodesOf = (html: string): ElementContent[] => parseHtml(html).children as ElementContent[];
const block = (node: Element): Replacement => ({ nodes: [node], isBlock: true });
const endpointFor = (oembed: string | undefined, url: string): string | undefined =>
	oembed && withQuery(oembed, { format: 'json', url });

/** Whether oEmbed could add nothing that would be shown. */
function isComplete(details: Details, known: Recognised | undefined): boolean {
	if (known?.provider.kind === 'post') return Boolean(details.textHtml);
	return Boolean(details.title && (!known || known.match.posters || details.thumbnail));
}

/** The player starts at the time that the link's fragment names. */
function withPlayer({ provider, match }: Recognised, player: URL, { hash }: URL): Recognised {
	return { provider, match: { ...match, frame: provider.match(new URL(hash, player))?.frame } };
}

/** The player of a cover's video, from the frame in its provider's embed code. */
function backgroundOf(element: Element, { frame }: Details): string | undefined {
	return frame && embedMarkOf(element) === 'background' ? (backgroundPlayer(frame) ?? frame) : undefined;
}

export function createEmbeds(environment: Environment, images: Images): Embeds {
	const fetchOembed = createOembed(environment);
	const isLiveTwin = environment.isThemed && environment.sourceUrl !== undefined;

	async function detailsOf(markup: EmbedMarkup, known: Recognised | undefined, page: OptimizePage, oembed?: string) {
		const saved = savedEmbedCode(markup.written, known, page);
		const pasted = readEmbedCode({ type: 'root', children: [markup.element] });
		// The embed code of YouTube gives every frame one title.
		if (/^(YouTube video player|vimeo-player)$/i.test(pasted.title ?? '')) pasted.title = undefined;
		const local = mergeDetails(pasted, saved ? readEmbedCode(parseHtml(saved)) : {});
		if (isComplete(local, known) && !oembed) return local;
		const url = known?.match.href ?? markup.url.href;
		const api = known?.provider.api;
		const endpoint = api ? api.url(known.match) : endpointFor(oembed ?? known?.provider.oembed, url);
		const json = await fetchOembed({ url, endpoint, isOembed: !api }, page);
		return mergeDetails(local, json ? (api?.read ?? readOembed)(json) : {}, { title: known?.match.title });
	}

	async function posterOf(known: Recognised | undefined, details: Details, page: OptimizePage) {
		for (const url of new Set([...(known?.match.posters ?? []), details.thumbnail])) {
			const poster = url && (await images.poster(url, page));
			if (poster) return poster;
		}
		return undefined;
	}

	async function prepare(markup: EmbedMarkup, page: OptimizePage): Promise<Step> {
		const { element, url } = markup;
		let known = recognise(url);
		const user = findUserProvider(url, known, page.options);
		const isPlayer = known && known.provider.kind !== 'link' && (known.match.frame || known.provider.kind === 'post');
		const location = user ? undefined : page.site.locate(url.href);
		if (!user && element.tagName === 'iframe' && !isPlayer) {
			const stand = location ? undefined : providerOfFrame(markup, page);
			if (stand) return () => otherFrame(markup, stand, page);
			const becomesCard = awaitsConsent(element) || (location && isEntryFrame(markup));
			if (!becomesCard) return () => noteFrame(element, page);
		}

		if (location) {
			// Never from oEmbed data, which may be of an entry that is no longer public.
			const post = location.kind === 'page' && location.post !== undefined && page.site.post(location.post);
			if (!post) return () => block(linkCard({ markup, details: {} }, page));
			const card = await entryCard(isEntryFrame(markup) ? page.site.url(location.path) : url.href, post, images, page);
			return () => block(card());
		}
		const details = await detailsOf(markup, known, page, user?.provider.oembed);
		// A short or custom link names its player only in its oEmbed data.
		const player = known && !known.match.frame && details.frame ? webUrl(details.frame) : undefined;
		if (known && player) known = withPlayer(known, player, url);
		const background = backgroundOf(element, details);
		const behind = background ? recognise(new URL(background)) : undefined;
		if (behind?.match.frame) known = { ...behind, match: { ...behind.match, href: known?.match.href ?? url.href } };
		const embed: Embed = { markup, known, details, poster: await posterOf(known, details, page) };
		return () => {
			if (user) return { nodes: nodesOf(userComponent(embed, user, page)), isBlock: true };
			if (known?.match.frame) return block(facade(embed, known, page));
			if (known && details.textHtml) return block(quotation(embed, known, page));
			// A live WordPress that has no embed for a lone URL shows it as it is, and a card could say no more.
			const isBare = isLiveTwin && embedMarkOf(element) === 'text' && details.title === known?.match.title;
			return isBare
				? { nodes: [build('a', { href: markup.written }, ...element.children)] }
				: block(linkCard(embed, page));
		};
	}

	/** What WordPress shows: the provider's own code, or else the URL. */
	async function prepareAsWordPress({ element, written, url }: EmbedMarkup, page: OptimizePage): Promise<Step> {
		const known = recognise(url);
		const request = { url: written, endpoint: endpointFor(known?.provider.oembed, written), isOembed: true };
		// WordPress shows one of its own entries in a frame that only it can serve.
		const isOwn = page.site.locate(url.href) !== undefined;
		const code = !isOwn && (currentEmbedCode(written, page) ?? textIn((await fetchOembed(request, page))?.html));
		const background = code && backgroundOf(element, readEmbedCode(parseHtml(code)));
		if (background) return () => ({ nodes: nodesOf(backgroundFrame(background, page.options)) });
		const isLink = isOwn || embedMarkOf(element) !== 'text';
		const plain = isLink ? [build('a', { href: written }, ...element.children)] : element.children;
		return () => (code ? { nodes: nodesOf(code), isBlock: /<(blockquote|div|p)\b/i.test(code) } : { nodes: plain });
	}

	return async (tree, page, trusted) => {
		const isOn = page.options.embeds !== false;
		const mayChange = (element: Element): boolean => isOn && !trusted?.has(element);
		const stays = (element: Element): boolean =>
			!mayChange(element) || isTrustedUrl(page.options, stringOf(element, 'src'));
		const found = findEmbeds(tree, (frame) => mayChange(frame) && showFrame(frame));
		const embeds = found.filter(({ element }) => embedMarkOf(element) || mayChange(element));
		if (embeds.length === 0) return;
		const steps = await Promise.all(
			embeds.map((markup, index) => {
				if (!isOn) return prepareAsWordPress(markup, page);
				return repeatsQuote(markup, embeds[index - 1]) && !stays(markup.element)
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
		for (const script of findElements(tree, isProviderScript)) if (!stays(script)) replacements.set(script, NOTHING);
		replaceEmbeds(tree, replacements);
	};
}

/** A frame of no known provider. Nothing is asked about it, so it has only the title that it was pasted with. */
function otherFrame(markup: EmbedMarkup, known: Recognised, page: OptimizePage): Replacement {
	if (isUnseen(markup.element)) {
		noteUnseen(markup.url, page);
		return NOTHING;
	}
	const embed: Embed = { markup, details: { title: textIn(markup.element.properties.title) } };
	if (!known.match.frame) return block(linkCard(embed, page));
	const link = facade(embed, known, page);
	Object.assign(link.properties, limitsOf(markup.element));
	return block(link);
}

/** The placeholder of a user's component. */
function userComponent({ markup, known, details, poster }: Embed, user: UserMatch, page: OptimizePage): string {
	const { title, author, textHtml, width, height } = details;
	const ratio = markup.ratio ?? known?.match.ratio ?? (width && height && width / height);
	const url = markup.url.href;
	const props: EmbedProps = { url, params: user.params, title, author, textHtml, poster, ratio };
	const link = toHtml('a', { href: known?.match.href ?? url }, escapeHtml(title ?? url));
	return page.placeholders.component(componentKey(user.provider), props, link);
}
