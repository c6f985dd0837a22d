import { GutenbergError } from '../errors/error.ts';

const HINTS = {
	/** The `network` option forbids the request. */
	offline: "Set network: 'all' to allow the request.",
	/** The caller's `allow` refused the URL, or it is not HTTP. */
	'not-allowed': 'Check the URL, and where it redirects to.',
	'private-address': "Only the site's own origin may be a private address.",
	'too-large': 'Make the file smaller, or raise the limit.',
	'too-many-redirects': 'Open the URL in a browser, and mend the redirects on the server.',
	timeout: 'Check that the server is up, and try again.',
	/** The connection broke after it was made. */
	reset: 'Check that the server is up, and try again.',
	unreachable: 'Check the address, and that the server is up and has a valid certificate.',
	status: 'Open the URL in a browser to see what the server says.',
	'not-json': 'Open the URL in a browser to see what the server sends.',
};

export type HttpFault = keyof typeof HINTS;

interface Details {
	status?: number;
	/** In place of the fault's own. */
	hint?: string;
}

/** A request that gave no usable answer. The message names the URL and the cause, and never a credential. */
export class HttpError extends GutenbergError {
	readonly fault: HttpFault;
	/** Set when the fault is `status`. */
	readonly status: number | undefined;

	constructor(fault: HttpFault, url: URL, cause: string, { status, hint = HINTS[fault] }: Details = {}) {
		const address = url.origin === 'null' ? url.protocol : url.origin + url.pathname + url.search;
		const code = fault === 'offline' ? 'network-off' : 'request-failed';
		super(code, `${address.length > 200 ? `${address.slice(0, 200)}…` : address} ${cause}.`, hint);
		this.fault = fault;
		this.status = status;
	}
}
