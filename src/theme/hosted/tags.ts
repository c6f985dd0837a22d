import { withoutTags } from '../../css/sanitize.ts';
import { cssUrl, isSafeValue } from '../../css/write.ts';
import { type KeyedTag, keyedTag } from '../../html/head.ts';
import { layered } from './sheet.ts';

/** A finished `<style>` or stylesheet's `<link>`, in a cascade layer. Any other tag stays as it is. */
export function tagInLayer(given: KeyedTag, layer: string | undefined): KeyedTag {
	if (!layer) return given;
	const { href, rel, id, media, disabled } = given.attributes ?? {};
	if (given.tag === 'style') return { ...given, html: withoutTags(layered(given.html ?? '', layer)), isLayered: true };
	const rule = `${cssUrl(String(href))} layer(${layer})`;
	if (given.tag !== 'link' || rel !== 'stylesheet' || disabled !== undefined || !isSafeValue(rule)) return given;
	// A link cannot name a layer. One that waits for a script to set its media is meant for all.
	const attributes = { id, media: given.attributes?.onload ? undefined : media };
	return { ...keyedTag('style', attributes, withoutTags(`@import ${rule};`)), isLayered: true };
}
