import type { Source } from './encoder.ts';
import type { Header, Size } from './inspect.ts';

/** The image that a URL names, as it is made from its original. */
export interface Picture extends Size {
	source: Source;
	/** Width by height, as exact as it is known. */
	ratio: number;
	isCropped: boolean;
	/** The widest file that needs no enlarging. */
	maxWidth: number;
}

/** Whether a thumbnail has these proportions, but for the rounding of its sides. */
function hasRatio({ width, height }: Size, ratio: number): boolean {
	return Math.abs(width / ratio - height) <= 1.01 || Math.abs(height * ratio - width) <= 1.01;
}

/** Before 5.3, WordPress ignored EXIF rotation, and measured such a photo lying on its side. */
export function isSideways(size: Size, { width, height, orientation }: Header): boolean {
	return orientation >= 5 && !hasRatio(size, width / height) && hasRatio(size, height / width);
}

export function pictureOf(source: Source, shown: Size | undefined): Picture {
	const { header, largest } = source;
	const ownRatio = header.width && header.height ? header.width / header.height : (header.ratio ?? 2);
	const { width, height } = shown ?? header;
	const isCropped = height > 0 && !hasRatio({ width, height }, ownRatio) && !isSideways({ width, height }, header);
	const ratio = isCropped ? width / height : ownRatio;
	return {
		source,
		width,
		height: height && hasRatio({ width, height }, ratio) ? height : Math.round(width / ratio),
		ratio,
		isCropped,
		maxWidth: isCropped ? Math.max(1, Math.min(largest.width, Math.floor(largest.height * ratio))) : largest.width,
	};
}

/** The widths to offer, up to the first that covers `wanted` pixels. */
export function widthsFor({ maxWidth, source }: Picture, steps: readonly number[], wanted: number): number[] {
	const top = Math.min(maxWidth, Math.max(...steps), ...steps.filter((step) => step >= wanted));
	// Each size of an animation costs as much as all its frames, and seldom comes out smaller.
	if (source.header.frames > 1) return [top];
	// A step just below the top would save the reader nothing.
	return [...new Set(steps.filter((step) => step < top * 0.9)), top].sort((a, b) => a - b);
}
