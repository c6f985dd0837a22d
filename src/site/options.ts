export const siteOptions = {};
