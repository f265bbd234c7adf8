export const DRAW_TASKS = {};
