import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Slow files go first and quick ones fill the gaps, so that no core is left to finish a long file alone. */
export class LongestFirst extends BaseSequencer {
	async sort(files: TestSpecification[]) {
		// With no earlier run, Vitest takes a small file for a short one.
		const rank = ({ moduleId, project }: TestSpecification) =>
			/\/(install|adapters|incremental|demo)\.slow\./.test(moduleId) ? 0 : project.name === 'slow' ? 1 : 2;
		return (await super.sort(files)).sort((first, second) => rank(first) - rank(second));
	}
}
