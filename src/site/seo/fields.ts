import { isObject, scalarText } from '../../values/json.ts';
import type { SourceExtension } from '../source-rules.ts';
import type { SavedSeo, SeoFields, SocialFields } from './plugin.ts';

/** A field's text, if it has any. */
export const fieldText = (value: unknown): string | undefined => scalarText(value).trim() || undefined;

/** A network's fields, whose keys start alike. The image's id is under its URL's key with `idEnding`. */
export function socialFields(meta: (key: string) => unknown, start: string, idEnding: string): SocialFields {
	return {
		title: fieldText(meta(`${start}title`)),
		description: fieldText(meta(`${start}description`)),
		imageUrl: fieldText(meta(`${start}image`)),
		imageId: Number(fieldText(meta(`${start}image${idEnding}`))) || undefined,
	};
}

/** The names of the flags that are set, for `robots`. */
export const flagsOf = (flags: Record<string, boolean>): string[] => Object.keys(flags).filter((name) => flags[name]);

export function isFilled(value: unknown): boolean {
	if (Array.isArray(value)) return value.length > 0;
	return isObject(value) ? Object.values(value).some(isFilled) : value !== undefined;
}

export interface NamedSeo {
	name: string;
	saved: SavedSeo;
}

export function savedPlugins(names: readonly string[], extensions: readonly SourceExtension[]): NamedSeo[] {
	return names.flatMap((name) => {
		const saved = extensions.find((it) => it.name === name)?.source?.seo?.saved;
		return saved ? { name, saved } : [];
	});
}

/** The fields of the first plugin that has any for a record. */
export function firstFields(
	plugins: readonly NamedSeo[],
	fieldsOf: (plugin: NamedSeo) => SeoFields | undefined,
): (NamedSeo & { fields: SeoFields }) | undefined {
	for (const plugin of plugins) {
		const fields = fieldsOf(plugin);
		if (fields && isFilled(fields)) return { ...plugin, fields };
	}
	return undefined;
}
