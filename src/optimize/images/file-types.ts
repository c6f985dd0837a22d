import { wordSet } from '../../values/collections.ts';

export const IMAGE_EXTENSIONS = wordSet('jpg jpeg jpe jfif png apng gif webp avif heic heif tif tiff bmp ico svg');

/** Other files that are safe to copy: a static host serves none of these as a page, a script or a stylesheet. */
export const FILE_EXTENSIONS = wordSet(`
	mp3 m4a m4b aac wav ogg oga opus flac mid midi wma mka aif aiff
	mp4 m4v mov qt webm ogv mpeg mpg avi wmv mkv flv 3gp 3g2
	vtt srt txt csv tsv ics vcf rtf json
	pdf epub mobi doc docx dot dotx docm xls xlsx xlsm ppt pptx pps ppsx odt ods odp odg key pages numbers
	psd ai eps xcf stl glb zip gz tgz tar rar 7z dmg woff woff2 ttf otf eot
`);

/** In lower case, without its dot. */
export function extensionOf(path: string): string {
	return /\.([a-z\d]{1,8})$/i.exec(path)?.[1]?.toLowerCase() ?? '';
}

/** Whether a path names a file of a type that is copied. */
export function hasCopiedType(path: string): boolean {
	const extension = extensionOf(path);
	return IMAGE_EXTENSIONS.has(extension) || FILE_EXTENSIONS.has(extension);
}
