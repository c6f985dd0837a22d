/** Counts records. `total` may be unknown. */
export type Progress = (what: string, done: number, total?: number) => void;

/** Says nothing of a short job, and a line every `interval` milliseconds of a long one. */
export function createProgress(job: string, interval: number, info: (message: string) => void): Progress {
	let spokeAt = Date.now();
	return (what, done, total) => {
		if (Date.now() - spokeAt < interval) return;
		spokeAt = Date.now();
		info(`${job}: ${what}, ${done}${total === undefined ? '' : ` of ${total}`}`);
	};
}
