/**
 * The margin rule as spreadsheet text, in h, half the log-odds of a right vote. TANH cannot overflow, and none
 * of these uses IF, so each serves for one cell and inside SUMPRODUCT alike.
 */

/** The tiny terms keep an accuracy of exactly 0 or 1 from dividing by zero. */
export const halfLogOdds = (p: string): string => `LN((${p}+1E-300)/(1-${p}+1E-300))/2`;

/** 1 / (1 + φ^δ), in a form that cannot overflow and keeps its digits when it is tiny. */
export const errorFormula = (h: string, margin: string): string =>
  `EXP(-${margin}*(${h}+ABS(${h})))/(1+EXP(-2*${margin}*ABS(${h})))`;

/** At h = 0 the formula is 0/0, and a nudge gives its limit. */
export const votesFormula = (h: string, margin: string): string =>
  `${margin}*TANH(${margin}*(ABS(${h})+1E-12))/TANH(ABS(${h})+1E-12)`;

export const varianceFormula = (h: string, margin: string): string =>
  `${margin}*(TANH(${margin}*${h})/TANH(${h})*(1-TANH(${h})^2)-${margin}*(1-TANH(${margin}*${h})^2))/TANH(${h})^2`;

/** Nearer to 0 than this, the variance's terms cancel, while the variance itself no longer changes. */
export const awayFromZero = (h: string, margin: string): string => `MAX(ABS(${h}),0.0001/${margin})`;

export const payFormula = (h: string): string => `2*${h}*TANH(${h})`;

/** The chance of ending right from a lead. The three formulas from a lead need h away from 0. */
export function rightFromLead(h: string, margin: string, lead: string): string {
  const [near, far] = [`TANH((${margin}+${lead})*ABS(${h}))`, `TANH(2*${margin}*ABS(${h}))`];
  return `EXP((${margin}-${lead})*(${h}-ABS(${h})))*(1+1/${far})/(1+1/${near})`;
}

export const votesFromLead = (h: string, margin: string, lead: string, right: string): string =>
  `(2*${margin}*${right}-${margin}-${lead})/TANH(${h})`;

export function varianceFromLead(
  h: string,
  margin: string,
  lead: string,
  right: string,
  votes: string,
): string {
  const leg = (distance: string): string => `(${distance})/TANH((${distance})*${h})`;
  const gap = `${leg(`${margin}-${lead}`)}-${leg(`${margin}+${lead}`)}-${margin}`;
  return `((1-TANH(${h})^2)*${votes}+4*${margin}*${right}*(1-${right})*(${gap}))/TANH(${h})^2`;
}

/** A fixed panel that stops once `majority` votes agree; q is 1 - p. */
export const panelErrorFormula = (q: string, majority: string): string =>
  `BETA.DIST(${q},${majority},${majority},TRUE)`;

export function panelVotesFormula(p: string, q: string, majority: string): string {
  const winning = (chance: string): string =>
    `BETA.DIST(${chance},${majority}+1,${majority},TRUE)/(${chance}+1E-300)`;
  return `${majority}*(${winning(p)}+${winning(q)})`;
}
