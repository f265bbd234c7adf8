// The contract: every route that the screens can call.
import { z } from 'zod';
import type { Outcome } from '../problems/problem.ts';
import { ALTERNATES_ROUTES } from './alternates.ts';
import { ANALYSES_ROUTES } from './analyses.ts';
import { ASSEMBLY_ROUTES } from './assembly.ts';
import { DRAW_ROUTES } from './draw.ts';
import { LIBRARY_ROUTES, RECOVERY_ROUTES } from './library.ts';
import { MEETINGS_ROUTES } from './meetings.ts';
import { MEMBERSHIP_ROUTES } from './membership.ts';
import { REPORT_ROUTES } from './report.ts';
import { RISK_ROUTES } from './risk.ts';

export const ROUTES = {
  ...ASSEMBLY_ROUTES,
  ...MEMBERSHIP_ROUTES,
  ...RISK_ROUTES,
  ...DRAW_ROUTES,
  ...ALTERNATES_ROUTES,
  ...MEETINGS_ROUTES,
  ...ANALYSES_ROUTES,
  ...REPORT_ROUTES,
  ...LIBRARY_ROUTES,
  ...RECOVERY_ROUTES,
};

export type RouteName = keyof typeof ROUTES;
export type Responses = { [Name in RouteName]: Required<(typeof ROUTES)[Name]>['answer'] };
/** A request as the screens send it, and as a handler gets it after validation. */
export type Request<Name extends RouteName> = z.input<(typeof ROUTES)[Name]['request']>;
export type ValidRequest<Name extends RouteName> = z.output<(typeof ROUTES)[Name]['request']>;

export type Call = <Name extends RouteName>(name: Name, request: Request<Name>) => Promise<Outcome<Responses[Name]>>;
