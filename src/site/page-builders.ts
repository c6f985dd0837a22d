/** Page builders keep an entry's layout in its meta. Its saved content is then empty, or a plain copy of the text. */

/** The id or a class of the element around what each renders. `#` stands for the entry's id. */
const ROOTS = [
	'elementor-#',
	'fl-builder-content-#',
	'pl-#', // SiteOrigin
	'themify_builder_content-#',
	'brx-content', // Bricks
	'ct-inner-content', // Oxygen
	'breakdance',
	'brz-root__container', // Brizy
	'tve_shortcode_rendered', // Thrive Architect
	'zb-area-content', // Zion
	'cs-content', // Cornerstone
];

/** Whether a tag with this id and these classes is around what a page builder made of an entry. */
export function isBuilderRoot(id: string | undefined, classes: readonly string[], entryId: number): boolean {
	return ROOTS.some((root) => {
		const name = root.replace('#', String(entryId));
		return id === name || classes.includes(name);
	});
}
