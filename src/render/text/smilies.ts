import { editText } from '../../html/tokenize.ts';
import { SPACE } from './quotes.ts';

const SPELLINGS: Readonly<Record<string, string>> = {
	'🙂': ':) :-) :smile:',
	'🙁': ':( :-( :sad:',
	'😉': ';) ;-) :wink:',
	'😀': ':D :-D :grin:',
	'😛': ':P :-P :razz:',
	'😮': ':o :-o :eek:',
	'😡': ':x :-x :mad:',
	'😐': ':| :-| :neutral:',
	'😕': ':? :-? :???:',
	'😯': '8O 8-O :shock:',
	'😎': '8-) :cool:',
	'😈': ':twisted:',
	'👿': ':evil:',
	'😳': ':oops:',
	'🙄': ':roll:',
	'😥': ':cry:',
	'😆': ':lol:',
	// WordPress has a picture for this one, in its own folder, which a static site does not have.
	'😁': ':mrgreen:',
	'💡': ':idea:',
	'➡': ':arrow:',
	'❗': ':!:',
	'❓': ':?:',
};

const EMOJI = new Map(
	Object.entries(SPELLINGS).flatMap(([emoji, spellings]) => spellings.split(' ').map((it) => [it, emoji] as const)),
);
const ANY = [...EMOJI.keys()].map((spelling) => spelling.replace(/[()|?]/g, '\\$&')).join('|');
/** What each smiley starts with. */
const STARTS = [':', ';', '8O', '8-'];
const IN_HTML = new RegExp(`(?:${ANY})(?:$|<|${SPACE})`, 'y');
const IN_TEXT = new RegExp(`(?<=^|${SPACE})(?:${ANY})(?=$|${SPACE})`, 'g');
const CODE_ELEMENTS = new Set(['code', 'pre', 'textarea']);

/** To look for each start in turn is quicker than one search with a pattern. */
function hasSmiley(html: string): boolean {
	for (const start of STARTS) {
		for (let at = html.indexOf(start); at >= 0; at = html.indexOf(start, at + 1)) {
			IN_HTML.lastIndex = at;
			if (html[at + 1] !== '/' && IN_HTML.test(html)) return true;
		}
	}
	return false;
}

/** Turns each smiley that stands between spaces into its emoji. */
export function convertSmilies(html: string): string {
	if (!hasSmiley(html)) return html;
	return editText(html, CODE_ELEMENTS, (text) => text.replace(IN_TEXT, (smiley) => EMOJI.get(smiley) ?? smiley));
}
