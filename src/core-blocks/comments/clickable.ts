import { decodeHTML } from 'entities';
import { editText } from '../../html/tokenize.ts';
import { element } from '../../html/write.ts';

const SKIPPED = new Set(['a', 'code', 'pre', 'script', 'style']);
/** WordPress looks no further for an address's end. */
const MAX_LENGTH = 2000;
const WEB_ADDRESS = /(?:(?<=^|[(.,;:!?])https?:\/\/|^www\.)[\w\u0080-\uffff#%~/@[\]*(+=&$'.,;:!?)-]+/i;
const MAY_HAVE_ADDRESS = /:\/\/|www\.|@/i;
const EMAIL_ADDRESS = /^[\w.+-]+@(?:[a-z\d-]+\.)+[a-z\d]{2,}/i;

/** Punctuation after an address belongs to the sentence, and so does a bracket that the address did not open. */
function withoutTail(address: string): string {
	let unopened = address.split(')').length - address.split('(').length;
	let end = address.length;
	while ("'.,;:!?".includes(address.charAt(end - 1)) || (address[end - 1] === ')' && unopened-- > 0)) end--;
	return address.slice(0, end);
}

function linkWord(word: string): string {
	if (word.length > MAX_LENGTH) return word;
	const web = WEB_ADDRESS.exec(word);
	if (web) {
		const address = withoutTail(web[0]);
		const url = /^www/i.test(address) ? `http://${address}` : address;
		const link = element('a', { href: decodeHTML(url) }, url);
		return word.slice(0, web.index) + link + word.slice(web.index + address.length);
	}
	return word.replace(EMAIL_ADDRESS, (address) => element('a', { href: `mailto:${address}` }, address));
}

/** Makes links of the web and email addresses in text, as `make_clickable` does. */
export function makeClickable(html: string): string {
	return editText(html, SKIPPED, (text) => (MAY_HAVE_ADDRESS.test(text) ? text.replace(/\S+/g, linkWord) : text));
}
