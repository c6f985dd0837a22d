import type { Author } from '../model.ts';
import { hasAddress } from '../privacy.ts';
import { slugify } from '../text.ts';
import { editTexts, type PageHead, thingsIn, typesOf } from './head.ts';

/** The hash of an email address in the URL of its owner's picture. */
const GRAVATAR_HASH = /(?<=gravatar\.com\/avatar\/)[\da-f]+/gi;
const EMAIL = /[^\s@,;:|()<>]+@[^\s@,;:|()<>]+\.\p{L}+/gu;

/** The email addresses that a head gives as people's names. */
function namingAddresses({ meta, schema, addedSchema }: PageHead): string[] {
	const people = thingsIn([schema, addedSchema]).filter((thing) => typesOf(thing).includes('Person'));
	const names = [
		...people.map(({ name }) => name),
		...meta.flatMap(([name, content]) =>
			/^(?:(?:article:)?author|twitter:data\d|profile:\w+)$/.test(name) ? content : [],
		),
	];
	return names.flatMap((name) => (typeof name === 'string' && !name.includes('/') && name.match(EMAIL)) || []);
}

/**
 * A head without what gives a person away: an email address that is their name, the slug made from it, its hash, and
 * the login. `author` is the one whom the page is by or about, and `isAbout` says which.
 */
export function withoutIdentities(
	head: PageHead,
	author: Pick<Author, 'name' | 'slug'> | undefined,
	{ isAbout = false, showsGravatars = false },
): PageHead {
	const addresses = new Set([...namingAddresses(head), ...((isAbout && head.title?.match(EMAIL)) || [])]);
	const meta = head.meta.filter(([name]) => name !== 'profile:username');
	return editTexts({ ...head, meta }, (given) => {
		let text = showsGravatars ? given : given.replace(GRAVATAR_HASH, '');
		for (const address of [...addresses].filter(hasAddress)) {
			text = text.split(address).join(author?.name ?? 'Author');
			text = text.split(`/${slugify(address)}`).join(`/${author?.slug ?? 'unknown'}`);
		}
		return text;
	});
}
