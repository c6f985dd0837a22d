/** WordPress corrects its own name where that starts a word of prose (`capital_P_dangit`). */
export function capitalP(html: string): string {
	return html.includes('Wordpress') ? html.replace(/(?<=[ >(‘“„«]|&#82(?:16|20);)Wordpress/g, 'WordPress') : html;
}
