/** The tag of the language that a name stands for: its tag, its slug, or the start of its tag. */
export function tagNamed(name: string, languages: readonly { tag: string; slug: string }[]): string | undefined {
	const wanted = String(name).toLowerCase().replaceAll('_', '-');
	const found =
		languages.find(({ tag }) => tag.toLowerCase() === wanted) ??
		languages.find(({ slug }) => slug.toLowerCase() === wanted) ??
		languages.find(({ tag }) => tag.toLowerCase().startsWith(`${wanted}-`));
	return found?.tag;
}
