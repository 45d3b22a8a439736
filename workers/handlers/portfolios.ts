export const portfolioHandlers = {};
