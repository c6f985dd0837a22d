import { chmodSync, closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { wordSet } from '../../values/collections.ts';

/** The files that are made of boxes, as ISO/IEC 14496-12 and QuickTime describe them. */
export const MOVIE_EXTENSIONS = wordSet('mp4 m4v mov qt m4a m4b 3gp 3g2');

/** The boxes in which a location can be, by the box that holds them. */
const CONTAINERS = new Map([
	['', ['moov', 'meta']],
	['moov', ['trak', 'udta', 'meta']],
	['trak', ['udta', 'meta']],
	['udta', ['meta']],
	['meta', ['ilst']],
]);
/** Android's and QuickTime's coordinates, 3GPP's, XMP, and GoPro's telemetry. */
const LOCATIONS = new Set(['©xyz', 'loci', 'XMP_', 'GPMF']);
const XMP_UUID = 'be7acfcb97a942e89c71999491e3afac';
/** An iPhone's list of keys has a few hundred bytes. */
const MAX_KEYS_BYTES = 1 << 20;

interface Box {
	type: string;
	start: number;
	/** Where its content starts, after the size and the type. */
	content: number;
	end: number;
}

function bytesAt(file: number, position: number, length: number): Buffer {
	const bytes = Buffer.alloc(length);
	readSync(file, bytes, 0, length, position);
	return bytes;
}

/** Stops at the first box that does not fit, so that nothing is written to a file of another kind. */
function* boxesIn(file: number, parent: Box): Iterable<Box> {
	// ISO's `meta` starts with a version of zero, and QuickTime's with its first box.
	const hasVersion = parent.type === 'meta' && bytesAt(file, parent.content, 4).readUInt32BE() === 0;
	for (let start = parent.content + (hasVersion ? 4 : 0); start + 8 <= parent.end; ) {
		const header = bytesAt(file, start, 16);
		const size = header.readUInt32BE();
		const content = start + (size === 1 ? 16 : 8);
		const end = size === 0 ? parent.end : start + (size === 1 ? Number(header.readBigUInt64BE(8)) : size);
		if (end < content || end > parent.end) return;
		yield { type: header.toString('latin1', 4, 8), start, content, end };
		start = end;
	}
}

function holdsLocation(file: number, box: Box): boolean {
	if (box.type === 'uuid') return bytesAt(file, box.content, 16).toString('hex') === XMP_UUID;
	if (box.type !== 'meta') return LOCATIONS.has(box.type);
	// Values refer to these keys by their position, so the whole list goes.
	for (const { type, content, end } of boxesIn(file, box)) {
		if (type === 'keys') return bytesAt(file, content, Math.min(end - content, MAX_KEYS_BYTES)).includes('location');
	}
	return false;
}

function blank(file: number, { start, content, end }: Box): void {
	writeSync(file, 'free', start + 4);
	const zeros = Buffer.alloc(Math.min(end - content, 1 << 16));
	for (let at = content; at < end; at += zeros.length) writeSync(file, zeros, 0, Math.min(zeros.length, end - at), at);
}

function stripBoxes(file: number, parent: Box): void {
	for (const box of boxesIn(file, parent)) {
		if (holdsLocation(file, box)) blank(file, box);
		else if (CONTAINERS.get(parent.type)?.includes(box.type)) stripBoxes(file, box);
	}
}

/**
 * Turns the boxes that say where a movie was taken into free space, in place. No byte moves, so the offsets of its
 * samples hold, and only the headers of boxes are read.
 */
export function stripLocation(path: string): void {
	// A copy of a read-only upload is read-only too.
	chmodSync(path, 0o644);
	const file = openSync(path, 'r+');
	try {
		stripBoxes(file, { type: '', start: 0, content: 0, end: fstatSync(file).size });
	} finally {
		closeSync(file);
	}
}
