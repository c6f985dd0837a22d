/** The ids of the media that saved or finished content uses. */
export function mediaIdsIn(content: string): number[] {
	const matches = content.matchAll(/(?:wp-image-|wp-att-|"(?:id|mediaId)":|\b(?:ids|include)"?[=:]["'[])(\d[\d, ]*)/g);
	return [...matches].flatMap((match) => (match[1] ?? '').split(',').map(Number));
}
