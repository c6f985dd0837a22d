/** The structured data that SEO plugins make of their FAQ and How-to blocks. */
import type { AnyBlock } from '../../blocks/block.ts';
import { plainText } from '../../html/strip-tags.ts';
import type { Site } from '../../site/model.ts';
import type { BlockFacts, SeoPlugin } from '../../site/seo/plugin.ts';
import type { SourceExtension } from '../../site/source-rules.ts';
import { type JsonObject, own, scalarText } from '../../values/json.ts';

type Readers = NonNullable<SeoPlugin['blocks']>;

export function blockReaders(extensions: readonly SourceExtension[]): Readers {
	return Object.assign({}, ...extensions.map(({ source }) => source?.seo?.blocks));
}

export function blockFacts(blocks: readonly AnyBlock[], readers: Readers): BlockFacts[] {
	return blocks.flatMap(({ name, saved, innerBlocks }) => [
		...[own(readers, name)?.(saved?.attributes ?? {}) ?? []].flat(),
		...blockFacts(innerBlocks, readers),
	]);
}

interface Place {
	/** The entry's, in WordPress. */
	url: string;
	title: string;
	site: Site;
}

const anchor = (url: string, id: string): string | undefined => (id ? `${url}#${encodeURIComponent(id)}` : undefined);

function howTo({ description, duration, steps }: BlockFacts & { kind: 'how-to' }, { url, title, site }: Place) {
	const [days, hours, minutes] = [duration?.days, duration?.hours, duration?.minutes].map(
		(it) => Number(scalarText(it)) || 0,
	);
	const step = steps
		.map(({ id, name, text, image }) => ({
			'@type': 'HowToStep',
			url: anchor(url, id),
			name: plainText(name) || undefined,
			text: plainText(text) || plainText(name),
			image: typeof image === 'number' ? site.media(image)?.url : image,
		}))
		.filter(({ text }) => text);
	const totalTime = days || hours || minutes ? `P${days}DT${hours}H${minutes}M` : undefined;
	const about = { name: title, description: plainText(description) || undefined, totalTime };
	return step.length > 0 ? [{ '@type': 'HowTo', ...about, step }] : [];
}

/** Search engines want one FAQ to a page, so the questions of all blocks go together. */
export function blockThings(facts: readonly BlockFacts[], place: Place): JsonObject[] {
	const mainEntity = facts
		.flatMap((it) => (it.kind === 'faq' ? it.questions : []))
		.map(({ id, question, answer }) => ({
			'@type': 'Question',
			url: anchor(place.url, id),
			name: plainText(question),
			acceptedAnswer: { '@type': 'Answer', text: plainText(answer) },
		}))
		.filter(({ name, acceptedAnswer }) => name && acceptedAnswer.text);
	return [
		...(mainEntity.length > 0 ? [{ '@type': 'FAQPage', '@id': `${place.url}#faq`, mainEntity }] : []),
		...facts.flatMap((it) => (it.kind === 'how-to' ? howTo(it, place) : [])),
	];
}
