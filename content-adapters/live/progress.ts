/** Counts records. `total` may be unknown. */
export type Progress = (what: string, done: number, total?: number) => void;

const INTERVAL = 3000;

/** Says nothing of a short sync, and a line every few seconds of a long one. */
export function createProgress(site: string, info: (message: string) => void): Progress {
	let spokeAt = Date.now();
	return (what, done, total) => {
		if (Date.now() - spokeAt < INTERVAL) return;
		spokeAt = Date.now();
		info(`Syncing ${site}: ${what}, ${done}${total === undefined ? '' : ` of ${total}`}`);
	};
}
