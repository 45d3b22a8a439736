export const analyticsHandlers = {};
