import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ASSET_FOLDER } from '../../src/cache/assets.ts';
import { explain, GutenbergError } from '../../src/errors/error.ts';
import { encodePath } from '../../src/site/paths.ts';
import { atExit } from '../publish/at-exit.ts';
import type { Previewed } from '../publish/host.ts';
import { pageData } from '../publish/page-data.ts';
import type { Session } from '../publish/session.ts';
import { type Draft, openDraft } from './draft.ts';
import { checkToken, previewPath, secretIn } from './link.ts';

/** A draft is kept for the requests that follow its page, and its images for the next look at it. */
const DRAFT_LIFETIME_MS = 15 * 60 * 1000;
/** Each holds an index of the whole site. */
const MOST_KEPT = 16;

const REFUSALS = {
	forged: {
		status: 403,
		text: 'This preview link is not valid. If the Preview button gave it, WordPress and this server have different secrets.',
	},
	expired: { status: 410, text: 'This preview link has expired. Press Preview in WordPress again.' },
	noEntry: { status: 404, text: 'There is no such entry with a page, or WORDPRESS_USER may not edit it.' },
	noPart: { status: 404, text: 'This preview has no such page or file.' },
} as const;

interface OpenDraft {
	link: string;
	folder: string;
	draft: Promise<Draft | undefined>;
	timer: NodeJS.Timeout;
	cancelCleanUp(): void;
}

/** Answers the preview route. Drafts live in temporary folders, where no build and no other route looks. */
export class Previews {
	readonly #session: Pick<Session, 'project' | 'source'>;
	readonly #drafts = new Map<number, OpenDraft>();

	constructor(session: Pick<Session, 'project' | 'source'>) {
		this.#session = session;
	}

	async show(link: string, { page, file }: { page?: string; file?: string }): Promise<Previewed> {
		try {
			const id = this.#check(link);
			if (typeof id === 'string') return REFUSALS[id];
			return await (file === undefined ? this.#page(id, link, page) : this.#file(id, link, file));
		} catch (error) {
			if (!(error instanceof GutenbergError)) throw error;
			const text = explain(error);
			this.#session.project.info(text);
			return { status: 500, text };
		}
	}

	/** The draft that the page at this path shows, if it is a preview. */
	async at(pathname: string | undefined): Promise<Draft | undefined> {
		if (pathname === undefined || this.#tokenOf(pathname) === undefined) return undefined;
		const id = this.#check(pathname);
		if (typeof id === 'string') return undefined;
		const kept = this.#drafts.get(id);
		return kept?.link === pathname ? kept.draft : this.#open(id, pathname);
	}

	async #page(id: number, link: string, wanted: string | undefined): Promise<Previewed> {
		const draft = await this.#open(id, link);
		if (!draft) return REFUSALS.noEntry;
		const { publication, post, paths } = draft;
		const index = wanted === undefined ? 0 : paths.indexOf(wanted);
		const page = (await publication.rendered.pages(post)).meta.pages[index];
		if (!page) return REFUSALS.noPart;
		const planned = { kind: 'entry', object: post, path: page.path, page: page.part, list: page.list, index } as const;
		return { page: await pageData(publication, planned, true) };
	}

	async #file(id: number, link: string, path: string): Promise<Previewed> {
		// After a restart, or on another instance, the page was not rendered here.
		const draft = await (this.#drafts.get(id)?.draft ?? this.#open(id, link));
		const [, folder, ...rest] = path.split('/');
		const name = rest.join('/');
		const isAsset = folder === ASSET_FOLDER && /^[^\0]{1,250}\.\w+$/.test(name);
		const file = isAsset && (await draft?.publication.open.environment.assets.ensure(name));
		return file ? { file } : REFUSALS.noPart;
	}

	#tokenOf(pathname: string): string | undefined {
		const { options, urls } = this.#session.project;
		const start = urls.base + encodePath(previewPath(options)).slice(1);
		return options.preview && pathname.startsWith(start) ? pathname.slice(start.length).replace(/\/$/, '') : undefined;
	}

	#check(link: string): ReturnType<typeof checkToken> {
		return checkToken(this.#tokenOf(link) ?? '', secretIn(this.#session.project.env));
	}

	#open(id: number, link: string): Promise<Draft | undefined> {
		const { project, source } = this.#session;
		const folder = this.#release(id) ?? mkdtempSync(join(tmpdir(), 'gutenberg-preview-'));
		const draft = source().then((loaded) => openDraft(project, loaded.source, { id, link, folder }));
		const timer = setTimeout(() => this.#drop(id), DRAFT_LIFETIME_MS).unref();
		this.#drafts.set(id, { link, folder, draft, timer, cancelCleanUp: atExit(() => remove(folder)) });
		for (const old of [...this.#drafts.keys()].slice(0, -MOST_KEPT)) this.#drop(old);
		return draft;
	}

	/** Lets go of a draft, and gives its folder. */
	#release(id: number): string | undefined {
		const kept = this.#drafts.get(id);
		if (!kept) return undefined;
		this.#drafts.delete(id);
		clearTimeout(kept.timer);
		kept.cancelCleanUp();
		kept.draft.then(
			(draft) => draft?.publication.retire(),
			() => {},
		);
		return kept.folder;
	}

	#drop(id: number): void {
		const folder = this.#release(id);
		if (folder) remove(folder);
	}
}

function remove(folder: string): void {
	try {
		rmSync(folder, { recursive: true, force: true });
	} catch {
		// Windows refuses while a file is open. The system clears its temporary folder itself.
	}
}
