export const archiveTasks = {};
