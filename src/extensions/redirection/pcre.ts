const CLASSES = new Map([
	['alnum', 'a-zA-Z0-9'],
	['alpha', 'a-zA-Z'],
	['digit', '0-9'],
	['lower', 'a-z'],
	['upper', 'A-Z'],
	['xdigit', '0-9a-fA-F'],
	['word', '\\w'],
]);
const ANCHORS = new Map([
	['\\A', '^'],
	['\\z', '$'],
	['\\Z', '$'],
]);

/** JavaScript would read each of these as other text, with no error. */
const MISREAD = /^\\[CEGHKNPQRVXaeghopu]|^\\x\{|^\[:/;

/** One of PHP's patterns as JavaScript's, if it has nothing that only PHP knows. */
export function fromPcre(pattern: string): { source: string; ignoresCase: boolean } | undefined {
	const flagged = /^(\^?)\(\?i\)/;
	let isMisread = false;
	const source = pattern.replace(flagged, '$1').replace(/\\x\{|\\.|\[:(\w+):\]|\(\?P</gs, (token, name?: string) => {
		const known = token === '(?P<' ? '(?<' : (ANCHORS.get(token) ?? CLASSES.get(name ?? ''));
		isMisread ||= known === undefined && MISREAD.test(token);
		return known ?? token;
	});
	try {
		new RegExp(source);
	} catch {
		return undefined;
	}
	return isMisread ? undefined : { source, ignoresCase: flagged.test(pattern) };
}
