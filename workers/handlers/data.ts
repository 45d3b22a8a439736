export const dataHandlers = {};
