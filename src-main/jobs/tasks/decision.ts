import { recruits } from '../../engine/recruits.ts';

export const DECISION_TASKS = { recruits };
