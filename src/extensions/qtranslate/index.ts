import { defineExtension } from '../define-extension.ts';

export const qtranslate = defineExtension({ name: 'qtranslate', title: 'qTranslate' });
