import { defineConfig } from 'vitest/config';
import { LongestFirst } from './test/support/sequencer.ts';

/** Tests that start Astro, a browser or WordPress. Every other test is quick. */
const SLOW = 'test/**/*.slow.test.ts';

export default defineConfig({
	test: {
		globalSetup: 'test/support/scratch.ts',
		// Vitest would leave a core to its own process, which mostly waits.
		maxWorkers: '100%',
		sequence: { sequencer: LongestFirst },
		// These only end a test that hangs. One that runs `astro build` or WordPress can take minutes on a busy machine.
		testTimeout: 900_000,
		hookTimeout: 900_000,
		expect: { poll: { timeout: 240_000, interval: 100 } },
		projects: [
			{
				extends: true,
				test: {
					name: 'quick',
					include: ['test/**/*.test.ts'],
					exclude: [SLOW, '**/node_modules/**'],
					env: { TEST_TIER: 'quick' },
					isolate: false,
					setupFiles: 'test/support/fresh-modules.ts',
				},
			},
			{ extends: true, test: { name: 'slow', include: [SLOW] } },
		],
	},
});
