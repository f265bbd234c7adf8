import type { Component } from 'svelte';
import ReportComparison from '../analyses/ReportComparison.svelte';
import ReportCurve from '../analyses/ReportCurve.svelte';
import ReportEstimates from '../analyses/ReportEstimates.svelte';
import type { Reported } from './reported.ts';
import Chosen from './sections/Chosen.svelte';
import Groups from './sections/Groups.svelte';
import Lottery from './sections/Lottery.svelte';
import Method from './sections/Method.svelte';
import OnTheDay from './sections/OnTheDay.svelte';
import Outcome from './sections/Outcome.svelte';
import PanelDraw from './sections/PanelDraw.svelte';
import Quotas from './sections/Quotas.svelte';
import Record from './sections/Record.svelte';
import Refills from './sections/Refills.svelte';
import RobustPanel from './sections/RobustPanel.svelte';
import Summary from './sections/Summary.svelte';

/** The report, in order. Each wraps itself in a Section, and renders nothing if it has nothing to say. */
export const SECTIONS: Component<Reported>[] = [
  // What was decided, and on what grounds.
  Summary,
  RobustPanel,
  Outcome,
  Method,
  Quotas,
  PanelDraw,
  Refills,
  Lottery,
  Groups,
  ReportCurve,
  ReportComparison,
  ReportEstimates,
  OnTheDay,
  // Who, and how to check it.
  Chosen,
  Record,
];
