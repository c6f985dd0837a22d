import { expect, onTestFinished, test, vi } from 'vitest';
import { createProgress } from '../../src/values/progress.ts';

test('a job says how far it is once in each interval, and nothing before the first', () => {
	vi.useFakeTimers();
	onTestFinished(() => void vi.useRealTimers());
	const lines: string[] = [];
	const progress = createProgress('Rendering', 1000, (line) => lines.push(line));
	for (let done = 1; done <= 7; done++) {
		vi.advanceTimersByTime(400);
		progress('entries', done, done < 5 ? 7 : undefined);
	}
	expect(lines).toEqual(['Rendering: entries, 3 of 7', 'Rendering: entries, 6']);
});
