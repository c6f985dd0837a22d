/** What `sanitize_html_class` leaves of a slug or a name. */
export function sanitizeHtmlClass(name: string): string {
	return name.replace(/%[\da-f]{2}|[^\w-]/gi, '');
}
