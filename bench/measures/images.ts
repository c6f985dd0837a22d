// Writes 200 generated JPEGs of 3000 × 2000 as WebP at quality 80, in four widths, with the engine and with Astro's
// sharp service. We decode an original once for all its widths, and encode at effort 2 where Astro uses 4. The effort
// gives most of the gain in time, and all of the difference in size.

import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import service from 'astro/assets/services/sharp';
import PQueue from 'p-queue';
import sharp from 'sharp';
import { testEngine } from '../../test/support/engine.ts';
import { type Bench, type Row, seconds, time, timesAsFast } from '../measure.ts';

const WIDTHS = [240, 480, 800, 1200];
const SIZE = { width: 3000, height: 2000 };

interface Photos {
	folder: string;
	uploads: string;
	names: string[];
}

/** Seeded noise, in cells of this many pixels. */
function noise(cell: number): Promise<Buffer> {
	const raw = { width: SIZE.width / cell, height: SIZE.height / cell, channels: 3 } as const;
	let seed = cell;
	const pixels = Uint8Array.from({ length: raw.width * raw.height * 3 }, () => {
		seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
		return seed >>> 24;
	});
	return sharp(pixels, { raw }).resize(SIZE).raw().toBuffer();
}

/** Detail at every scale, so that it costs about what a photo costs to decode and encode. */
async function writePhotos({ uploads, names }: Photos): Promise<void> {
	const layers = await Promise.all([250, 50, 10, 2].map(noise));
	const weights = [0.55, 0.22, 0.13, 0.1];
	const pixels = Uint8Array.from({ length: SIZE.width * SIZE.height * 3 }, (_, at) =>
		layers.reduce((sum, layer, index) => sum + (layer[at] ?? 0) * (weights[index] ?? 0), 0),
	);
	const photo = await sharp(pixels, { raw: { ...SIZE, channels: 3 } })
		.jpeg({ quality: 90 })
		.toBuffer();
	mkdirSync(uploads);
	// Bytes after its end make each a file of its own to a cache.
	for (const name of names) writeFileSync(join(uploads, name), Buffer.concat([photo, Buffer.from(name)]));
}

async function withEngine({ folder, uploads, names }: Photos): Promise<number[]> {
	const { render } = await testEngine({}, { theme: false, images: { uploads, widths: WIDTHS } }, { cacheDir: folder });
	const pages = await Promise.all(names.map((name) => render(`<img src="/wp-content/uploads/${name}">`)));
	const files = pages.flatMap(({ assets }) => assets.filter((asset) => asset.endsWith('.webp')));
	return files.map((file) => statSync(join(folder, 'assets', file)).size);
}

/** As Astro's build does it: a photo a core, and its sizes in turn. */
async function withAstro({ folder, uploads, names }: Photos): Promise<number[]> {
	const config = { service: { entrypoint: '', config: {} } } as Parameters<typeof service.transform>[2];
	const sizes: number[] = [];
	await new PQueue({ concurrency: availableParallelism() }).addAll(
		names.map((name) => async () => {
			const photo = readFileSync(join(uploads, name));
			for (const width of WIDTHS) {
				const { data } = await service.transform(photo, { src: name, width, format: 'webp' }, config, console);
				writeFileSync(join(folder, `${width}-${name}.webp`), data);
				sizes.push(data.length);
			}
		}),
	);
	return sizes;
}

async function measure(run: (photos: Photos) => Promise<number[]>, photos: Photos): Promise<[number, string]> {
	let sizes: number[] = [];
	const took = await time(async () => {
		sizes = await run(photos);
	});
	return [took, `${sizes.length} files of ${(sizes.reduce((sum, size) => sum + size, 0) / 1e6).toFixed(1)} MB`];
}

/** Each encoded file, with the time at which it was written. */
function encoded({ folder }: Photos): string[] {
	const files = readdirSync(join(folder, 'assets'), { recursive: true, encoding: 'utf8' });
	return files
		.filter((file) => file.endsWith('.webp'))
		.map((file) => `${file} ${statSync(join(folder, 'assets', file)).mtimeMs}`);
}

/** Encodes generated photos with the engine and with Astro's sharp service. */
export default async function images({ folder, photos: count = 200 }: Bench): Promise<Row[]> {
	const names = Array.from({ length: count }, (_, index) => `${index}.jpg`);
	const photos = { folder, uploads: join(folder, 'uploads'), names };
	await writePhotos(photos);
	const [astro, theirFiles] = await measure(withAstro, photos);
	const [cold, ourFiles] = await measure(withEngine, photos);
	const before = new Set(encoded(photos));
	const [warm] = await measure(withEngine, photos);
	const again = encoded(photos).filter((file) => !before.has(file)).length;
	return [
		{
			measure: `${count} photos, cold`,
			ours: seconds(cold),
			beside: "Astro's image service",
			theirs: seconds(astro),
			...timesAsFast(cold, astro, 1),
			note: `we wrote ${ourFiles}, and Astro ${theirFiles}.`,
		},
		{
			measure: `${count} photos, warm`,
			ours: seconds(warm),
			beside: 'our cold run',
			theirs: seconds(cold),
			ratio: `${again} files encoded`,
			target: 'none',
			isMet: again === 0,
		},
	];
}
