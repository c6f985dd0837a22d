export const coreBlockOptions = {};
