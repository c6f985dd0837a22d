/** A slow host or a large site is asked less often. */
const IDLE_FACTOR = 5;
const SHORTEST_WAIT = 5000;
const LONGEST_WAIT = 30_000;
const LONGEST_BACK_OFF = 120_000;

/** Calls `sync` from time to time while `isWanted`, and less often after each failure. Returns the function that ends it. */
export function poll(sync: () => Promise<{ hasFailed: boolean }>, isWanted: () => boolean): () => void {
	let timer: NodeJS.Timeout | undefined;
	let failures = 0;
	const wait = (time: number): void => {
		timer = setTimeout(check, Math.max(SHORTEST_WAIT, time)).unref();
	};
	async function check(): Promise<void> {
		if (!isWanted()) return wait(0);
		const start = Date.now();
		failures = (await sync()).hasFailed ? failures + 1 : 0;
		const backOff = Math.min(SHORTEST_WAIT * 2 ** failures, LONGEST_BACK_OFF);
		if (timer) wait(Math.max(backOff, Math.min((Date.now() - start) * IDLE_FACTOR, LONGEST_WAIT)));
	}
	wait(0);
	return () => {
		clearTimeout(timer);
		timer = undefined;
	};
}
