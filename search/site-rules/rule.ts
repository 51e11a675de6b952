/** What a rule is matched against. */
export interface Target {
  /** These four are blank where the row's link hides them. */
  url: string;
  scheme: string;
  host: string;
  /** With the query string. */
  path: string;
  port: string;
  title: string;
  description: string;
  engines: readonly string[];
  /** What regular expressions may still spend on this row. */
  budget: { steps: number };
}

export interface Condition {
  test(target: Target): boolean;
  /** It holds only within this domain. */
  site?: string;
  /** It holds only where the address or title, in lower case, has one of these in it. */
  needles?: string[];
}

export interface ListRule extends Condition {
  action: 'block' | 'allow' | 'raise';
  /** As it is stored and shown. */
  text: string;
}

/** A list in the form that is stored, which is searched as it is. */
export interface RuleIndex {
  /** Sorted lines: a domain, then a tab and the rule unless that is just the domain. */
  sites: string;
  /** Lines for all other rules: a few characters that a match must have (or none), a tab, and the rule. */
  patterns: string;
}
