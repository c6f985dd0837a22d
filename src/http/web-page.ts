import { createReadStream } from 'node:fs';

/** Many hosts answer for a missing file with a page and the status 200, and so do firewalls. */
export async function isWebPage(file: string): Promise<boolean> {
	let start = '';
	for await (const chunk of createReadStream(file, { end: 1023, encoding: 'utf8' })) start += chunk;
	return /^\s*(?:<!--[^>]*>\s*)*<(?:!doctype html|html|head|body|script|meta|title|h1|div|br|p)[\s>/]/i.test(start);
}
