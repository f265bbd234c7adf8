import { advise, coverEachSeat } from '../../engine/replacement/advice.ts';

export const DAY_TASKS = { advise, coverEachSeat };
