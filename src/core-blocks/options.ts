import { z } from 'zod';
import { labelsOption } from '../render/labels.ts';

export const coreBlockOptions = {
	/** Translations of the built-in labels, by their English text: `{ 'Read more': 'Weiterlesen' }`. */
	labels: labelsOption.default({}),
	/** `'gravatar'` shows people's pictures, and so publishes a hash of each one's email address. */
	avatars: z.enum(['placeholder', 'gravatar']).default('placeholder'),
};
