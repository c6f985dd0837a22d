/** By extension, as WordPress types the uploads that blocks and shortcodes treat by their kind. */
const TYPES = new Map(
	Object.entries({
		'image/jpeg': 'jpg jpeg jpe',
		'image/png': 'png',
		'image/gif': 'gif',
		'image/webp': 'webp',
		'image/avif': 'avif',
		'image/heic': 'heic',
		'image/bmp': 'bmp',
		'image/tiff': 'tif tiff',
		'image/x-icon': 'ico',
		'image/svg+xml': 'svg',
		'video/mp4': 'mp4 m4v',
		'video/quicktime': 'mov qt',
		'video/webm': 'webm',
		'video/ogg': 'ogv',
		'video/avi': 'avi',
		'video/mpeg': 'mpeg mpg mpe',
		'video/x-ms-wmv': 'wmv',
		'video/x-flv': 'flv',
		'audio/mpeg': 'mp3 m4a m4b',
		'audio/aac': 'aac',
		'audio/ogg': 'ogg oga',
		'audio/wav': 'wav',
		'audio/flac': 'flac',
		'application/pdf': 'pdf',
		'application/zip': 'zip',
		'text/plain': 'txt',
		'text/csv': 'csv',
		'text/vtt': 'vtt',
	}).flatMap(([type, extensions]) => extensions.split(' ').map((extension) => [extension, type])),
);

export function mimeTypeOf(url: string): string {
	const extension = /\.(\w{1,8})(?:[?#]|$)/.exec(url)?.[1] ?? '';
	return TYPES.get(extension.toLowerCase()) ?? 'application/octet-stream';
}
