import type { JsonObject } from '../../../src/values/json.ts';

/** A block in saved form. Without `inner`, it closes itself. */
export function blockMarkup(name: string, attributes: JsonObject, inner?: string): string {
	// As WordPress does, escape what could end the comment.
	const json = JSON.stringify(attributes).replace(/--|[<>&]/g, (found) =>
		found.replace(/./g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`),
	);
	const short = name.replace(/^core\//, '');
	const opening = `<!-- wp:${short} ${json === '{}' ? '' : `${json} `}`;
	return inner === undefined ? `${opening}/-->` : `${opening}-->${inner}<!-- /wp:${short} -->`;
}
