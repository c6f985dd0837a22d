const cleanUps = new Set<() => void>();

function runAll(): void {
	for (const cleanUp of cleanUps) cleanUp();
}

/** Runs this when the process ends, unless the returned function was called. A server has too many for a listener each. */
export function atExit(cleanUp: () => void): () => void {
	if (cleanUps.size === 0) process.once('exit', runAll);
	cleanUps.add(cleanUp);
	return () => {
		cleanUps.delete(cleanUp);
		if (cleanUps.size === 0) process.off('exit', runAll);
	};
}
