import { findTag } from '../../html/tag.ts';
import type { SeoPlugin } from '../../site/seo/plugin.ts';
import { asList, asObject, scalarText } from '../../values/json.ts';

/** Each text is saved twice: for the editor, which older versions kept as a list of nodes, and as HTML under a `json` name. */
const htmlOf = (asHtml: unknown, forEditor: unknown): string => scalarText(asHtml) || scalarText(forEditor);

export const blocks: SeoPlugin['blocks'] = {
	'yoast/faq-block': ({ questions }) => ({
		kind: 'faq',
		questions: asList(questions)
			.map(asObject)
			.map((it) => ({
				id: scalarText(it.id),
				question: htmlOf(it.jsonQuestion, it.question),
				answer: htmlOf(it.jsonAnswer, it.answer),
			})),
	}),
	'yoast/how-to-block': ({ jsonDescription, description, hasDuration, days, hours, minutes, steps }) => ({
		kind: 'how-to',
		description: htmlOf(jsonDescription, description),
		duration: hasDuration ? { days, hours, minutes } : undefined,
		steps: asList(steps)
			.map(asObject)
			.map((it) => {
				const text = htmlOf(it.jsonText, it.text);
				const image = scalarText(it.jsonImageSrc) || findTag(text, 'img')?.get('src');
				return { id: scalarText(it.id), name: htmlOf(it.jsonName, it.name), text, image };
			}),
	}),
};
