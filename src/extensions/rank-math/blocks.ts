import type { SeoPlugin } from '../../site/seo/plugin.ts';
import { asList, asObject, type JsonObject, scalarText } from '../../values/json.ts';

/** An author can hide an item, which stays among the attributes. */
const shown = (items: unknown): JsonObject[] =>
	asList(items)
		.map(asObject)
		.filter(({ visible }) => visible);

export const blocks: SeoPlugin['blocks'] = {
	'rank-math/faq-block': ({ questions }) => ({
		kind: 'faq',
		questions: shown(questions).map(({ id, title, content }) => ({
			id: scalarText(id),
			question: scalarText(title),
			answer: scalarText(content),
		})),
	}),
	'rank-math/howto-block': ({ description, hasDuration, days, hours, minutes, steps }) => ({
		kind: 'how-to',
		description: scalarText(description),
		duration: hasDuration ? { days, hours, minutes } : undefined,
		steps: shown(steps).map(({ id, title, content, imageID }) => ({
			id: scalarText(id),
			name: scalarText(title),
			text: scalarText(content),
			image: Number(scalarText(imageID)) || undefined,
		})),
	}),
};
