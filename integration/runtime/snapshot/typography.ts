import { nameHtml } from '../../../src/core-blocks/shared/text.ts';
import { texturize } from '../../../src/render/text/texturize.ts';
import { nameToText } from '../../../src/site/text.ts';

/** A page's name as `documentTitle` writes it. Few pages need this, so it is loaded apart. */
export const withTypography = (name: string, locale?: string): string => nameToText(texturize(nameHtml(name), locale));
