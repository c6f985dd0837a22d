import type { EngineOptions } from '../../options.ts';
import type { ComponentUse } from '../component-options.ts';

export const textOptions = {};

export function shortcodeComponents(_options: EngineOptions): ComponentUse[] {
	return [];
}
