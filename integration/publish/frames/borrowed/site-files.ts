/** Copies the stylesheets, scripts, fonts and images of borrowed pages, with all that they refer to. Each is read once. */
import { writeFile } from 'node:fs/promises';
import { createPage } from '../../../../src/engine/page-state.ts';
import type { Diagnostic } from '../../../../src/errors/diagnostic.ts';
import { decodeText } from '../../../../src/files/decode-text.ts';
import {
	type FileKind,
	type Reference,
	referencesInCss,
	referencesInScript,
} from '../../../../src/recover/frame/references.ts';
import type { PublicCopy, PublicSite } from '../../../../src/site/public-site.ts';
import { remembered } from '../../../../src/values/collections.ts';
import { hashOf } from '../../../../src/values/hash.ts';
import { splice } from '../../../../src/values/splice.ts';
import type { OpenSite } from '../../project.ts';
import { assetPath, isFileUrl, isFont, OwnUrls } from './file-urls.ts';
import { fileNotCopied, staleCopy } from './messages.ts';

/** Part of every copy's name. Raise it when a file would be rewritten otherwise. */
const VERSION = 1;

export interface Copied {
	/** There is none for a file that a page has to do without. */
	href?: string;
	assets: string[];
	diagnostics: Diagnostic[];
}

interface Wanted {
	url: string;
	kind: FileKind;
}

/** One file, apart from those that it refers to. */
interface SiteFile extends Copied {
	digest: string;
	next: Wanted[];
	/** It is to be copied under this name, to which a hash is added. */
	copy?: Wanted & { path: string };
}

const keyOf = ({ url, kind }: Wanted): string => `${kind} ${url}`;

function referencesIn(text: string, kind: FileKind): Reference[] {
	return kind === 'style' ? referencesInCss(text) : referencesInScript(text);
}

const hasReferences = (kind: FileKind): boolean => kind === 'style' || kind === 'script';

export class SiteFiles {
	readonly own: OwnUrls;
	/** A rendering that calls it is made again when the file, or one that it refers to, has changed. */
	readonly copy: (url: string, kind: FileKind) => Promise<Copied>;

	readonly #open: OpenSite;
	readonly #site: PublicSite;
	readonly #reading = new Map<string, Promise<SiteFile>>();
	readonly #files = new Map<string, SiteFile>();
	readonly #names = new Map<SiteFile, string>();
	readonly #copies = new Map<string, Promise<Copied>>();

	constructor(open: OpenSite, site: PublicSite) {
		this.#open = open;
		this.#site = site;
		this.own = new OwnUrls(open);
		this.copy = open.environment.inputs.track('borrowed.file', (url: string, kind: FileKind) =>
			remembered(this.#copies, keyOf({ url, kind }), () => this.#copy({ url, kind })),
		);
	}

	/** A text with the copies' URLs. `movePage` gives the new URL of what is on the site, but is no file. */
	async rewrite(
		text: string,
		references: readonly Reference[],
		base: string,
		movePage: (url: URL, written: string) => string,
		use: (copied: Copied) => string | undefined = ({ href }) => href,
	): Promise<string> {
		const urls = references.map(({ url }) => URL.parse(url, base));
		const wanted = references.map((it) => this.#wanted(it, base));
		const copies = await Promise.all(wanted.map((it) => it && this.copy(it.url, it.kind)));
		const spans = references.flatMap((reference, index) => {
			const [url, copied] = [urls[index], copies[index]];
			const isOwn = url && this.own.has(url);
			if (!url || (!copied && !isOwn)) return [];
			const href = copied && use(reference.isGuess && !copied.href ? { ...copied, diagnostics: [] } : copied);
			// What WordPress lacks, the new site lacks too. That is better than to ask WordPress on each visit.
			const isMoved = isOwn && !reference.url.startsWith('.') && (reference.isGuess || reference.kind === 'file');
			const fallback = isMoved ? (this.own.folder(url) ?? movePage(url, reference.url)) : undefined;
			const written = reference.write(href ? href + url.hash : fallback);
			return written === undefined ? [] : { ...reference, text: written };
		});
		return splice(text, spans);
	}

	/** Of a third party, only stylesheets and fonts are copied, and the images of those stylesheets. */
	#wanted({ url: written, kind, isGuess }: Reference, base: string): Wanted | undefined {
		const url = URL.parse(written, base);
		if (!url || !/^https?:$/.test(url.protocol)) return undefined;
		url.hash = '';
		const isOwn = this.own.onSite(url) !== undefined;
		const isCopied = isGuess
			? isOwn && isFileUrl(url)
			: isOwn || kind === 'style' || isFont(url) || !this.own.has(new URL(base));
		return isCopied ? { url: url.href, kind } : undefined;
	}

	async #copy(wanted: Wanted): Promise<Copied> {
		const reached = new Map([[keyOf(wanted), wanted]]);
		for (const [key, it] of reached) {
			const { next } = await this.#read(key, it);
			for (const other of next) {
				if (!reached.has(keyOf(other))) reached.set(keyOf(other), other);
			}
			await Promise.all(next.map((other) => this.#read(keyOf(other), other)));
		}
		const files = this.#reachedFrom(keyOf(wanted));
		const [first] = files;
		const name = first && this.#nameOf(first);
		const isTold = (file: SiteFile): boolean =>
			file === first || file.copy !== undefined || first?.copy?.kind === 'style';
		return {
			href: name ? this.#open.environment.assets.url(name) : first?.href,
			assets: files.flatMap((file) => this.#nameOf(file) ?? file.assets),
			diagnostics: files.filter(isTold).flatMap(({ diagnostics }) => diagnostics),
		};
	}

	#reachedFrom(...keys: string[]): SiteFile[] {
		const reached = new Set(keys.flatMap((key) => this.#files.get(key) ?? []));
		for (const { next } of reached) for (const it of next) reached.add(this.#files.get(keyOf(it)) as SiteFile);
		return [...reached];
	}

	/** The name changes with all that the file leads to. Modules may import each other, so it cannot hash their names. */
	#nameOf(file: SiteFile): string | undefined {
		const { copy } = file;
		if (!copy) return undefined;
		return remembered(this.#names, file, () => {
			const { environment, project } = this.#open;
			const digests = this.#reachedFrom(...file.next.map(keyOf)).map(({ digest }) => digest);
			const links = project.assetsPrefix ? [project.urls.base, project.assetsPrefix] : project.urls.base;
			const hash = hashOf(JSON.stringify([VERSION, file.digest, digests, hasReferences(copy.kind) && links]));
			const name = copy.kind === 'chunk' ? copy.path : copy.path.replace(/\.\w+$/, `.${hash}$&`);
			environment.assets.addLater(name, async (target) => writeFile(target, await this.#contents(copy)));
			return name;
		});
	}

	async #contents({ url, kind }: Wanted): Promise<string | Buffer> {
		const answer = (await this.#site.file(url)) as PublicCopy;
		if (!hasReferences(kind)) return answer.body();
		const text = decodeText(answer.body()).replace(/^@charset "[\w-]+";/i, '');
		return this.rewrite(text, referencesIn(text, kind), answer.url, (it) => this.own.unmoved(it));
	}

	#read(key: string, wanted: Wanted): Promise<SiteFile> {
		return remembered(this.#reading, key, async () => {
			const file = await this.#fetch(new URL(wanted.url), wanted.kind);
			this.#files.set(key, file);
			return file;
		});
	}

	async #fetch(url: URL, kind: FileKind): Promise<SiteFile> {
		const { engine } = this.#open;
		const settled = (href?: string, assets: string[] = [], diagnostics: Diagnostic[] = []): SiteFile => {
			return { href, assets, diagnostics, digest: href ?? '', next: [] };
		};
		if (kind === 'file' && !isFont(url) && engine.site.locate(url.href)?.kind === 'file') {
			// An upload loses its location, or is private, by the rules for images.
			const page = createPage(engine);
			return settled(await engine.images.file(url.href, page), [...page.assets.names], page.diagnostics);
		}
		const onSite = this.own.onSite(url);
		const isOwn = this.own.has(url);
		if (!isOwn && !onSite && this.own.isTrusted(url.href)) return settled(url.href);
		let [asked, answer] = [onSite ?? url, await this.#site.file((onSite ?? url).href)];
		if (typeof answer === 'string' && onSite && !isOwn) [asked, answer] = [url, await this.#site.file(url.href)];
		const path = typeof answer === 'string' ? undefined : assetPath(asked, kind, answer.type, this.own.has(asked));
		if (typeof answer === 'string' || !path) {
			const stays = !isOwn && kind === 'file';
			const problem = fileNotCopied(url, typeof answer === 'string' ? answer : 'absent', isOwn, stays);
			return settled(stays ? url.href : undefined, [], [problem]);
		}
		const references = hasReferences(kind) ? referencesIn(decodeText(answer.body()), kind) : [];
		const base = answer.url;
		const next = references.flatMap((it) => this.#wanted(it, base) ?? []);
		const diagnostics = answer.isStale ? [staleCopy('file')] : [];
		return { assets: [], diagnostics, digest: answer.digest, next, copy: { url: asked.href, kind, path } };
	}
}
