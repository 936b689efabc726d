/** The words of one language that tell what a number is about. Each entry is a list of phrases, split at commas. */
export interface CueTable {
  /** Articles and possessives. */
  determiner: string;
  /** Joins a subject to its value: "is", "lasts". */
  copula: string;
  /** Joins a value to whose it is: "$29 for Team". */
  attach: string;
  /** "and", "or". */
  and: string;
  /** Says nothing about which fact is meant. */
  filler: string;
  /** Starts a clause about something else. */
  contrast: string;
  /** The name after it is not what the sentence is about. */
  aside: string;
  /** Says that money is a price. */
  price: string;
  /** Says that a count is what one gets, or may use. */
  allowance: string;
  free: string;
  /** "plan", "tier". */
  plan: string;
  /** Usual names of plans, which are not rivals' names. */
  planName: string;
  /** The writer's own company. */
  we: string;
  /** Points back at whoever was named last. */
  anaphor: string;
  /** Other companies. */
  others: string;
  /** Before a word for `providers`, makes it other companies: "most project tools". */
  many?: string;
  providers?: string;
  /** Marks a page that compares companies. */
  comparison: string;
  past: string;
  /** Ends the reach of a past cue. */
  now: string;
  future: string;
  /** Makes its own part of the sentence a supposition. */
  condition: string;
  /** Makes the rest of the passage a supposition. */
  example: string;
  negation: string;
  /** The number is a difference, a sum or a spend rather than the thing itself. */
  difference: string;
  /** A variant of a fact, which the fact must name for itself: an add-on, a yearly price. */
  variant: string;
  /** Past what is included. That is a variant of a plan's price, but just what a price by use is for. */
  excess?: string;
  /** Right beside a number, makes it a point in time or a step. */
  relative: string;
  /** "from" and "to" of a change. */
  from: string;
  to: string;
}

export type Cue = keyof CueTable;
