export const indexHandlers = {};
