export const DECISION_TASKS = {};
