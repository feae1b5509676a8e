export const evidenceTasks = {};
