// The one schema of a run's settings. The route, the flags of `select`, the form's defaults, the report's command and the
// workbook's record all follow from it. It is plain data, so that the command line can read it before it loads zod.
import type { Group } from './assembly.ts';
import { msg } from './language/message.ts';
import type { Message, Param } from './language/message.ts';
import { LIMITS } from './limits.ts';
import { error } from './problems/problem.ts';
import type { Problem } from './problems/problem.ts';

const METHODS = ['auto', 'exact', 'greedy', 'quota'] as const;
/** What a choice can minimise, and all that it can be scored by (Assos et al., section 2 and E.6). */
const OBJECTIVES = ['linear', 'binary'] as const;
export const MEASURES = [...OBJECTIVES, 'below', 'max', 'max-relative', 'unrepresented'] as const;
export const PLANS = ['alternates', 'extra', 'panel', 'panel-and-alternates'] as const;
const PANEL_PLANS = ['panel', 'panel-and-alternates'] as const;

export type Plan = (typeof PLANS)[number];
export type Method = (typeof METHODS)[number];
export type Objective = (typeof OBJECTIVES)[number];
export type Measure = (typeof MEASURES)[number];
export type Effort = RunSettings['effort'];

export function choosesPanel({ plan }: { plan?: string }): boolean {
  return PANEL_PLANS.some((one) => one === plan);
}

/** The paper's own settings, which `exact` takes by default. */
export const EXACT_DEFAULTS = { scenarios: 300, timeLimit: 240 } as const;

/** `share` may be typed as a percentage, and `positive` excludes 0. */
export interface NumberRule {
  kind: 'whole' | 'share' | 'positive';
  least?: number;
  most?: number;
}

export interface Setting {
  takes: NumberRule | readonly string[] | 'switch' | 'ids' | 'quotas';
  flag: string;
  help: string;
  /** In the workbook's record of a run. */
  label: Message;
  /** The value where none is given. */
  usual?: string;
  /** What the form offers once it is switched on. */
  offered?: number;
  /** Under other plans or methods it has no effect. */
  plans?: readonly Plan[];
  methods?: readonly Method[];
}

const WITH_OTHERS = ['alternates', 'extra', 'panel-and-alternates'] as const;
const SCENARIOS = { kind: 'whole', least: 1, most: LIMITS.scenarios } as const;

// prettier-ignore
export const SETTINGS = {
  plan: { takes: PLANS, usual: 'alternates', label: msg('Plan'),
    flag: '--plan <plan>', help: 'how to prepare for dropouts' },
  size: { takes: { kind: 'whole', least: 1, most: LIMITS.panelists }, plans: PANEL_PLANS, label: msg('Size of the chosen panel'),
    flag: '--size <k>', help: 'the seats of a chosen panel, and those that shares are turned into' },
  budget: { takes: { kind: 'whole' }, plans: WITH_OTHERS, label: msg('Alternates asked for'),
    flag: '--alternates <n>', help: 'how many to choose; with --plan extra, the most extras' },
  seed: { takes: { kind: 'whole' }, label: msg(/* The number that a random draw starts from */ 'Seed'),
    flag: '--seed <n>', help: 'makes the result repeatable (default: a fresh one)' },
  method: { takes: METHODS, usual: 'auto', label: msg('Method'),
    flag: '--method <method>', help: 'how to choose' },
  loss: { takes: OBJECTIVES, usual: 'linear', label: msg('Loss minimised'),
    flag: '--loss <measure>', help: 'how missed quotas are counted' },
  effort: { takes: ['standard', 'thorough'], usual: 'standard', label: msg('Effort'),
    flag: '--effort <effort>', help: 'how long to search' },
  scenarios: { takes: SCENARIOS, label: msg('Scenarios chosen on'),
    flag: '--scenarios <n>', help: `scenarios to choose on (exact: ${EXACT_DEFAULTS.scenarios})` },
  testScenarios: { takes: SCENARIOS, label: msg('Scenarios scored on'),
    flag: '--test-scenarios <n>', help: 'fresh scenarios to score on (default: by size)' },
  timeLimit: { takes: { kind: 'positive' }, offered: EXACT_DEFAULTS.timeLimit, label: msg('Time limit in seconds'),
    flag: '--time-limit <seconds>', help: `end each search with its best set so far (exact: ${EXACT_DEFAULTS.timeLimit})` },
  equalOdds: { takes: 'switch', label: msg('Chosen with equal odds'),
    flag: '--equal-odds', help: 'choose as if everyone had the panel’s mean risk' },
  alternatesDropOut: { takes: 'switch', label: msg('Alternates drop out too'),
    flag: '--alternates-drop-out', help: 'alternates drop out too, with their own risks' },
  alternateRate: { takes: { kind: 'share', most: 1 }, plans: WITH_OTHERS, label: msg('Alternates drop out too'),
    flag: '--alternate-rate <rate>', help: 'alternates drop out too, all with this risk' },
  rateSpread: { takes: { kind: 'share', most: 5 }, label: msg('Spread of the dropout rate'),
    flag: '--rate-spread <s>', help: 'how far the overall dropout rate varies, as a share of its mean (default: 0)' },
  tailWeight: { takes: { kind: 'share', most: 1 }, offered: 0.5, methods: ['auto', 'exact'], label: msg('Weight of the worst tenth'),
    flag: '--tail-weight <w>', help: 'from 0 to 1: the weight of the worst tenth of scenarios' },
  lottery: { takes: { kind: 'share' }, offered: 0.1, label: msg('Tolerance of the lottery'),
    flag: '--lottery <t>', help: 'draw among sets whose loss is at most (1 + t) times the best' },
  certify: { takes: 'switch', label: msg('Certificate asked for'),
    flag: '--certify', help: 'also bound how much better any other set could be' },
  drawQuotas: { takes: 'quotas', plans: PANEL_PLANS, label: msg('Drawing quotas'),
    flag: '--draw-quotas <file>', help: 'the quotas that a chosen panel meets (default: the true ones)' },
  extraQuotas: { takes: 'quotas', plans: ['extra'], label: msg('Quotas for the extras alone'),
    flag: '--extra-quotas <file>', help: 'maximums for the extras alone' },
  keep: { takes: 'ids', label: msg(/* People who must be chosen */ 'Kept'),
    flag: '--keep <ids>', help: 'people who must be chosen; they count towards --alternates' },
  exclude: { takes: 'ids', label: msg('Ruled out'),
    flag: '--exclude <ids>', help: 'people who must not be chosen' },
} as const satisfies Record<string, Setting>;

export type SettingName = keyof typeof SETTINGS;
export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

type ValueOf<Takes> = Takes extends readonly (infer Option)[]
  ? Option
  : Takes extends string
    ? { switch: boolean; ids: string[]; quotas: Group[] }[Takes & ('switch' | 'ids' | 'quotas')]
    : number;
export type SettingValues = { -readonly [Name in SettingName]: ValueOf<(typeof SETTINGS)[Name]['takes']> };

export const USUAL = { method: SETTINGS.method.usual, loss: SETTINGS.loss.usual, effort: SETTINGS.effort.usual };

export type AskedSettings = Partial<SettingValues>;

/** As a run uses and stores them. */
export type RunSettings = AskedSettings &
  Pick<SettingValues, 'budget' | 'seed' | keyof typeof USUAL> & {
    /** Under `panel-and-alternates`: those of `keep` who keep a seat on the panel. The others stand by. */
    keepSeats?: string[];
  };

export function flagOf(name: SettingName): string {
  return SETTINGS[name].flag.split(' ')[0];
}

export function hasEffect(name: SettingName, { plan = 'alternates', method = 'auto' }: AskedSettings): boolean {
  const { plans, methods }: Setting = SETTINGS[name];
  return (plans?.includes(plan) ?? true) && (methods?.includes(method) ?? true);
}

/** Those that the plan needs, and that are not given. */
export function missingSettings(asked: AskedSettings): ('budget' | 'size')[] {
  return (['budget', 'size'] as const).filter((name) => asked[name] === undefined && hasEffect(name, asked));
}

/** Settings that cannot go together. `nameOf` puts one in the caller's terms. */
export function clashesIn(
  { plan = 'alternates', method = 'auto', lottery }: AskedSettings,
  nameOf: (name: SettingName) => Param,
): Problem[] {
  const [ofPlan, ofMethod, ofLottery] = (['plan', 'method', 'lottery'] as const).map(nameOf);
  const faults = [
    plan !== 'alternates' &&
      (method === 'greedy' || method === 'quota') &&
      msg(
        /* Names two settings, each with its value */ '{ofMethod} {method} only chooses alternates, so cannot go with {ofPlan} {plan}.',
        { ofMethod, method, ofPlan, plan },
      ),
    plan !== 'alternates' &&
      lottery !== undefined &&
      msg(
        /* Names two settings, the second with its value */ '{ofLottery} only draws alternates, so cannot go with {ofPlan} {plan}.',
        { ofLottery, ofPlan, plan },
      ),
    method !== 'auto' &&
      lottery !== undefined &&
      msg(/* Names two settings. The value “auto” stays as it is */ '{ofLottery} only goes with {ofMethod} auto.', {
        ofLottery,
        ofMethod,
      }),
  ];
  return faults.flatMap((fault) => (fault ? error('wrong-call', fault) : []));
}

/** What a draw makes as fair as it can: the lowest chance, or that and the highest together. */
export const RULES = ['leximin', 'balanced'] as const;
export type Rule = (typeof RULES)[number];
