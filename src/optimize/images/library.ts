import { constants, copyFile, readFile, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import PQueue from 'p-queue';
import { openRecords } from '../../cache/store.ts';
import type { Environment } from '../../site/environment.ts';
import { remembered } from '../../values/collections.ts';
import { hashOf } from '../../values/hash.ts';
import { type Candidate, candidatesFor, candidatesForLink } from './candidates.ts';
import { distrustDownload } from './downloads.ts';
import { createEncoder, ENCODING_VERSION, largestSize, type Source } from './encoder.ts';
import { firstThatWorks, MediaError } from './fault.ts';
import { extensionOf, FILE_EXTENSIONS, IMAGE_EXTENSIONS } from './file-types.ts';
import { decodePath, type Hosts } from './hosts.ts';
import { type Header, inspect } from './inspect.ts';
import type { ImageSettings } from './options.ts';
import { createOriginals, type FindFile } from './originals.ts';
import { type Picture, pictureOf } from './picture.ts';
import { MOVIE_EXTENSIONS, stripLocation } from './strip-location.ts';
import { stripGif, stripJpeg, stripPng } from './strip-metadata.ts';
import { readSvg } from './svg.ts';

/** An asset that holds an image at one width. */
export interface Rendition {
	name: string;
	width: number;
}

type ChooseWidths = (picture: Picture) => number[];

/** Turns URLs into assets. Both methods throw a MediaError for a file that cannot be served. */
export type Library = ReturnType<typeof createLibrary>;

/** How each type of image is copied without its metadata or scripts, and without encoding it again. */
const CLEANERS = new Map<string, (bytes: Buffer, header: Header) => Buffer>([
	['jpg', (bytes, { orientation }) => stripJpeg(bytes, orientation)],
	['png', stripPng],
	['svg', (bytes) => readSvg(bytes).safe],
	['gif', stripGif],
	['bmp', (bytes) => bytes],
	['ico', (bytes) => bytes],
]);

export function createLibrary(environment: Environment, settings: ImageSettings, hosts: Hosts, themeFile: FindFile) {
	const { assets, site, isDev, cacheDir } = environment;
	const readOriginal = createOriginals(environment, settings.uploads, hosts, themeFile);
	const encode = createEncoder(assets, settings);
	const headers = openRecords<Header>(cacheDir, 'imageHeaders');
	const inspected = new Map<string, Promise<Header>>();
	// Each task holds a whole original in memory.
	const queue = new PQueue({ concurrency: Math.min(availableParallelism(), 8) + 1 });

	/** A file that cannot be decoded may have been cut short in transit, so the next build fetches it again. */
	function decoding<Result>(hash: string, work: Promise<Result>): Promise<Result> {
		return work.catch((error) => {
			if (error instanceof MediaError && error.mayBeCut) distrustDownload(cacheDir, hash);
			throw error;
		});
	}

	async function readSource(url: URL): Promise<Source> {
		const { file, hash } = await readOriginal(url, settings.maxBytes);
		const readHeader = async () => headers.get(hash) ?? headers.set(hash, await inspect(await readFile(file)));
		const reading = remembered(inspected, hash, () => queue.add(readHeader));
		const header = await decoding(hash, reading);
		const pixels = header.width * header.height * header.frames;
		if (pixels > settings.maxPixels && header.type !== 'svg') {
			throw new MediaError('too-large', `It has ${pixels} pixels, and the limit is ${settings.maxPixels}.`);
		}
		return { file, hash, header, largest: largestSize(header, settings) };
	}

	/** Damage past the header shows only in decoding, so a build encodes now, while the page can still fall back to the old URL. */
	async function make(names: string[]): Promise<void> {
		if (!isDev) await queue.add(() => Promise.all(names.map((name) => assets.ensure(name))));
	}

	async function copy(url: URL, hash: string, extension: string, write: (file: string) => Promise<void>) {
		const name = `files/${hashOf(`${ENCODING_VERSION},${hash}`, 16)}/${stemOf(url)}.${extension}`;
		assets.addLater(name, write);
		await make([name]);
		return name;
	}

	function copyImage(url: URL, { file, hash, header }: Source): Promise<string> | undefined {
		const clean = CLEANERS.get(header.type);
		if (!clean || (header.type === 'png' && header.orientation > 1 && !header.isKept)) return undefined;
		return copy(url, hash, header.type, async (draft) => writeFile(draft, clean(await readFile(file), header)));
	}

	async function render({ url, shown, isGuess }: Candidate, choose: ChooseWidths) {
		const source = await readSource(url);
		const picture = pictureOf(source, shown);
		if (isGuess && (picture.isCropped || source.header.width < picture.width)) {
			throw new MediaError('unavailable', 'It has no original of the same proportions.');
		}
		const copied = source.header.isKept && (await copyImage(url, source));
		if (copied) return { picture, renditions: [{ name: copied, width: source.header.width }] };

		const renditions = choose(picture).map((width): Rendition => {
			const height = Math.min(Math.max(1, Math.round(width / picture.ratio)), source.largest.height);
			return { name: encode(source, { width, height }), width };
		});
		await decoding(source.hash, make(renditions.map(({ name }) => name)));
		return { picture, renditions };
	}

	async function linkedImage(candidate: Candidate): Promise<string> {
		// A link to a thumbnail gets that size and crop, and never the whole of the original.
		const copied = !candidate.shown && (await copyImage(candidate.url, await readSource(candidate.url)));
		if (copied) return copied;
		const { renditions } = await render(candidate, ({ width, maxWidth }) => [Math.min(width, maxWidth)]);
		return (renditions[0] as Rendition).name;
	}

	return {
		/** The image at the widths that `choose` picks. One that is copied and not encoded has a single rendition. */
		image: (url: URL, choose: ChooseWidths) =>
			firstThatWorks(candidatesFor(url, site, hosts), (candidate) => render(candidate, choose)),
		/** The name of a copy of the file, at its full size. */
		async file(url: URL): Promise<string> {
			const extension = extensionOf(url.pathname);
			if (IMAGE_EXTENSIONS.has(extension)) return firstThatWorks(candidatesForLink(url, site, hosts), linkedImage);
			if (!FILE_EXTENSIONS.has(extension)) {
				throw new MediaError('unsafe-type', 'A browser might run a file of this type as part of the new site.');
			}
			// WordPress adds `?_=1` to the sources of its players.
			const plain = new URL(url);
			if (plain.searchParams.has('_')) plain.searchParams.delete('_');
			const { file, hash } = await readOriginal(plain, settings.maxFileBytes);
			return copy(url, hash, extension, async (draft) => {
				await copyFile(file, draft, constants.COPYFILE_FICLONE);
				if (MOVIE_EXTENSIONS.has(extension)) stripLocation(draft);
			});
		},
	};
}

/** A name that any file system and host takes. It has no dot, since Apache reads `a.php.pdf` as PHP. */
function stemOf(url: URL): string {
	const name = decodePath(url).split('/').at(-1) ?? '';
	const stem = name.replace(/\.[^.]*$/, '').normalize('NFC');
	return [...stem.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '-')].slice(0, 48).join('') || 'file';
}
