/** What a tag or a stylesheet has a browser load, and the directive that rules each. */
import { importsIn, urlsIn } from '../../../src/css/urls.ts';
import type { Tag } from '../../../src/html/tag.ts';
import { parseSrcset } from '../../../src/optimize/images/srcset.ts';
import { own } from '../../../src/values/json.ts';
import type { Directive } from './policy.ts';

/** With a block style, it is loaded only for an element of that class. */
export type Load = readonly [directive: Directive, url: string, blockStyle?: string];

/** By tag and attribute. */
const ATTRIBUTES: Readonly<Record<string, Readonly<Record<string, Directive[]>>>> = {
	img: { src: ['img-src'], srcset: ['img-src'] },
	image: { href: ['img-src'], 'xlink:href': ['img-src'] },
	source: { src: ['media-src'], srcset: ['img-src'] },
	video: { src: ['media-src'], poster: ['img-src'] },
	audio: { src: ['media-src'] },
	track: { src: ['media-src'] },
	iframe: { src: ['frame-src'] },
	// Chromium shows a PDF in a frame.
	object: { data: ['object-src', 'frame-src'] },
	embed: { src: ['object-src', 'frame-src'] },
	a: { 'data-gutenberg-frame': ['frame-src'] },
	input: { src: ['img-src'], formaction: ['form-action'] },
	button: { formaction: ['form-action'] },
	script: { src: ['script-src-elem'], href: ['script-src-elem'] },
};

/** By a link's `rel`, or for a preload its `as`. */
const LINKS: Readonly<Record<string, Directive>> = {
	stylesheet: 'style-src-elem',
	style: 'style-src-elem',
	modulepreload: 'script-src-elem',
	script: 'script-src-elem',
	icon: 'img-src',
	image: 'img-src',
	font: 'font-src',
	manifest: 'manifest-src',
};

const TURNSTILE = 'https://challenges.cloudflare.com/';
const RECAPTCHA = 'https://www.google.com/recaptcha/';

function* loadsOfForm(form: Tag): Generator<Load> {
	if (form.get('method')?.toLowerCase() === 'dialog') return;
	const action = form.get('action') ?? '';
	yield ['form-action', action];
	// The directive also rules where WordPress sends the reader after a comment.
	if (form.get('data-gutenberg-form') === 'comment') yield ['form-action', '/'];
	// Contact Form 7's script sends the form, and loads its captcha.
	if (form.hasClass('wpcf7-form') && form.get('data-gutenberg-form') !== 'service') yield ['connect-src', action];
	if (form.get('data-gutenberg-form-turnstile') !== undefined) {
		yield* [['script-src-elem', TURNSTILE] as const, ['frame-src', TURNSTILE] as const];
	}
	if (form.get('data-gutenberg-form-recaptcha') === undefined) return;
	for (const directive of ['script-src-elem', 'frame-src', 'connect-src'] as const) yield [directive, RECAPTCHA];
	yield ['script-src-elem', 'https://www.gstatic.com/recaptcha/'];
}

/** Also what our scripts load for it later, as after a click. */
export function* loadsOfTag(tag: Tag): Generator<Load> {
	for (const [name, directives] of Object.entries(own(ATTRIBUTES, tag.name) ?? {})) {
		const value = tag.get(name);
		const urls = !value ? [] : name === 'srcset' ? parseSrcset(value).map(({ url }) => url) : [value];
		for (const url of urls) for (const directive of directives) yield [directive, url];
	}
	if (tag.name === 'form') yield* loadsOfForm(tag);
	const href = tag.name === 'a' || tag.name === 'link' ? tag.get('href') : undefined;
	if (!href) return;
	if (tag.hasClass('lightbox-trigger')) yield ['img-src', href];
	if (tag.get('data-track') !== undefined) yield ['media-src', href];
	const kinds = tag.name === 'link' ? `${tag.get('rel')} ${tag.get('as')}`.toLowerCase().split(/\s+/) : [];
	for (const directive of kinds.flatMap((kind) => own(LINKS, kind) ?? [])) yield [directive, href];
}

/** The class of the block style that each selector of a rule asks for, as for core's mask of round images. */
function blockStyleAt(css: string, index: number): string | undefined {
	const opening = css.lastIndexOf('{', index);
	const selectors = css.slice(Math.max(css.lastIndexOf('}', opening), css.lastIndexOf('{', opening - 1)) + 1, opening);
	const names = new Set(selectors.split(',').map((it) => /^[^(]*\.(is-style-[\w-]+)/.exec(it)?.[1]));
	return names.size === 1 ? [...names][0] : undefined;
}

export function loadsOfCss(css: string): Load[] {
	const files = urlsIn(css).flatMap(({ url, start, isImport, siblings }): Load[] => {
		if (isImport || url.startsWith('#')) return [];
		const declaration = siblings.findLast((it) => it.start <= start)?.head ?? '';
		const directive = /^\s*src\s*:/i.test(declaration) ? 'font-src' : 'img-src';
		// Only its scheme matters of a `data:` URL, which may be long.
		return [[directive, /^data:/i.test(url) ? 'data:,' : url, blockStyleAt(css, start)]];
	});
	return [...files, ...importsIn(css).map(({ url }): Load => ['style-src-elem', url])];
}
