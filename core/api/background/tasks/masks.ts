export const maskTasks = {};
