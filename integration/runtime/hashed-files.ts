/** For a file whose name changes with its content. */
export const CACHE_FOR_GOOD = 'public, max-age=31536000, immutable';

const HASHED = /^(?:images|files|sizes)\/[\da-f]{16}[/-]|^(?!pagefind\/).*\.[\da-f]{12}(?:\.[^./]+)?$/;

/** `name` is that of a file in our folder. Pagefind's have no hash, and neither have those that a theme's script loads by name. */
export const isHashed = (name: string): boolean => HASHED.test(name);
