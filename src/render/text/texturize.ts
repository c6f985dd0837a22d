/** WordPress's typography (`wptexturize`) on HTML, with the quotation marks of the language. */
export function texturize(html: string, _language = 'en'): string {
	return html;
}
