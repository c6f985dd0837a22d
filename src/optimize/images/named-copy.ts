/** A file as its name in WordPress promises it: of that type, and for a thumbnail in that size. */
import { readFile, writeFile } from 'node:fs/promises';
import type { Assets } from '../../cache/assets.ts';
import { hashOf } from '../../values/hash.ts';
import { extensionOf } from './file-types.ts';
import { loadSharp, type Size } from './inspect.ts';
import { MAX_SIDE } from './options.ts';

const TYPES = new Map<string, 'jpeg' | 'png' | 'gif' | 'webp' | 'avif' | 'tiff'>([
	...['jpg', 'jpeg', 'jpe', 'jfif'].map((it) => [it, 'jpeg'] as const),
	...(['png', 'gif', 'webp', 'avif', 'tiff'] as const).map((it) => [it, it] as const),
]);

/** `name` is an asset that has been cleaned. It is given back where it will do, or where nothing better can be made. */
export async function copyAsNamed(assets: Assets, name: string, path: string, size?: Size): Promise<string> {
	const [has, wanted] = [name, path].map((it) => TYPES.get(extensionOf(it)));
	const box =
		size && [size.width, size.height].every((it) => Number.isInteger(it) && it > 0 && it <= MAX_SIDE)
			? size
			: undefined;
	if (!has || !wanted || (has === wanted && !box)) return name;
	const sized = `sizes/${hashOf(name, 16)}-${box ? `${box.width}x${box.height}` : 'full'}.${extensionOf(path)}`;
	assets.addLater(sized, async (file) => {
		const [sharp, bytes] = await Promise.all([loadSharp(), assets.ensure(name).then((it) => readFile(it ?? name))]);
		const image = sharp(bytes, { autoOrient: true, failOn: 'error' });
		if (box) image.resize({ width: box.width, height: box.height, fit: 'cover', withoutEnlargement: true });
		await writeFile(file, await image.toFormat(wanted).toBuffer());
	});
	return (await assets.ensure(sized).catch(() => undefined)) ? sized : name;
}
