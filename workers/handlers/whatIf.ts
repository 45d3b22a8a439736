export const whatIfHandlers = {};
