import { z } from 'zod';
import { blockOptions } from '../blocks/options.ts';
import { extensionOptions } from '../extensions/options.ts';
import { withExtensions } from '../extensions/resolve.ts';
import { formatOptions } from '../formats/options.ts';
import { imageOptions } from '../optimize/images/options.ts';
import { optimizeOptions } from '../optimize/options.ts';
import { referenceOptions } from '../references/options.ts';
import { coreBlockOptions } from '../render/options.ts';
import { textOptions } from '../render/text/options.ts';
import { siteOptions } from '../site/options.ts';
import { styleOptions } from '../theme/options.ts';

/**
 * The options of the engine. Each stage checks its own, and gives them their defaults, beside its code.
 * `integration/options/types/` says what each one means.
 */
export const engineShape = {
	...siteOptions,
	...blockOptions,
	...referenceOptions,
	...coreBlockOptions,
	...textOptions,
	...styleOptions,
	...imageOptions,
	...optimizeOptions,
	...formatOptions,
	...extensionOptions,
};

export const engineOptions = z.strictObject(engineShape).transform(withExtensions);

export type EngineOptions = z.output<typeof engineOptions>;
