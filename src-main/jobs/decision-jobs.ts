import type { StudyProgress } from '../../src-shared/calls/study.ts';
import type { AimAnswer, Recruitment, Sensitivity } from '../../src-shared/decisions.ts';
import type { Instance, Profile } from '../engine/instance.ts';
import type { Control } from './control.ts';
import { findBudget } from './decisions/aim.ts';
import type { AimRequest } from './decisions/aim.ts';
import { compare } from './decisions/compare.ts';
import type { Compared, CompareRequest } from './decisions/compare.ts';
import { findRecruits } from './decisions/recruit.ts';
import type { RecruitRequest } from './decisions/recruit.ts';
import { sensitivity } from './decisions/sensitivity.ts';
import type { SensitivityRequest } from './decisions/sensitivity.ts';
import type { Pool } from './pool.ts';

type StudyJob<Request, Result, SoFar = Result> = (
  instance: Instance,
  request: Request,
  control?: Control<StudyProgress<SoFar>>,
) => Promise<Result>;

export interface DecisionJobs {
  compare: StudyJob<CompareRequest, Compared>;
  findBudget: StudyJob<AimRequest, AimAnswer>;
  findRecruits: StudyJob<RecruitRequest, Recruitment<Profile>, never>;
  sensitivity: StudyJob<SensitivityRequest, Sensitivity>;
}

export function decisionJobs(pool: Pool): DecisionJobs {
  return {
    compare: (...asked) => compare(pool, ...asked),
    findBudget: (...asked) => findBudget(pool, ...asked),
    findRecruits: (...asked) => findRecruits(pool, ...asked),
    sensitivity: (...asked) => sensitivity(pool, ...asked),
  };
}
