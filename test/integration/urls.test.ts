import { expect, test } from 'vitest';
import { createUrls, type UrlConfig } from '../../integration/publish/urls.ts';

test.each<[Partial<UrlConfig>, string, string, string]>([
	[{}, '/', '/', 'index.html'],
	[{}, '/a/b/', '/a/b/', 'a/b/index.html'],
	[{ base: '/blog' }, '/a/b/', '/blog/a/b/', 'a/b/index.html'],
	[{}, '//a//', '/a/', 'a/index.html'],
	[{}, '/λόγος/', '/%CE%BB%CF%8C%CE%B3%CE%BF%CF%82/', 'λόγος/index.html'],
	[{}, '/node.js/', '/node.js/', 'node.js/index.html'],
	[{}, '/2012/hello.html', '/2012/hello.html', '2012/hello.html'],
	[{ base: 'blog', trailingSlash: 'never' }, '/', '/blog', 'index.html'],
	[{ base: '/blog/', trailingSlash: 'never' }, '/a/', '/blog/a', 'a/index.html'],
	[{ format: 'file' }, '/a/', '/a.html', 'a.html'],
])('with %j, the path %s has the link %s and the file %s', (config, path, href, file) => {
	const urls = createUrls({ base: '/', trailingSlash: 'ignore', format: 'directory', ...config });
	expect([urls.href(path), urls.file(path)]).toEqual([href, file]);
});
