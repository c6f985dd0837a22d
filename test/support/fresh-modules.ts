import { afterAll, vi } from 'vitest';

// Quick test files share a process, so that packages load once. Each still gets its own copy of our modules,
// and so cannot depend on which file ran before it.
vi.resetModules();
// Each copy may add a listener of its own.
process.setMaxListeners(0);
afterAll(() => {
	vi.useRealTimers();
	vi.unstubAllEnvs();
	vi.unstubAllGlobals();
});
