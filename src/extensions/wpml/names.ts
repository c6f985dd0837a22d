import type { SwitcherItem } from '../../site/languages.ts';
import type { Site } from '../../site/model.ts';
import { nameIn } from '../../site/multilingual/names.ts';

/** A language's name in itself, and in the page's language. */
export function namesOf(
	{ language, isCurrent }: SwitcherItem,
	{ settings }: Site,
): { native: string; translated: string } {
	const translated = isCurrent ? undefined : nameIn(language.tag, settings.language);
	return { native: language.name, translated: translated ?? language.name };
}
