/**
 * Alternatives of a regular expression, matched without regard to case or accents. Each is anchored only where it says
 * so, and in spaced languages it matches whole words. Write `'` for any apostrophe. U+FFFC stands for code.
 */
export type Patterns = readonly string[];

/** All that the rules know about one language. Every table is our own editorial work. */
export interface PhraseTable {
  /** When the table was last checked against real content. */
  reviewed: string;
  /** False for languages that put no spaces between words. */
  spaced: boolean;
  questionMark: string;

  // Headings. The patterns see the heading's text.
  /** Worded as a question even without the mark. "How it works" is not. */
  wordedAsQuestion: Patterns;
  /** Asks the reader something, so the page owes no answer: "Need help?", "Ready to start?". */
  invitation: Patterns;
  /** Is answered by a price, a count, a duration or a time. */
  asksForNumber: Patterns;
  /** Is answered by yes or no. */
  asksForVerdict: Patterns;
  /** Asks for a reason, a definition or who; a general statement can answer it. */
  asksForExplanation: Patterns;
  /** Asks about the past or about a change, so history answers it. */
  asksAboutPast: Patterns;
  /** Asks about the page itself, so an announcement answers it. */
  asksAboutPage: Patterns;

  // The first sentence under a question.
  /** Gives a verdict, so it is an answer whatever else it says: "Yes", "No, …", "The short answer is". */
  verdict: Patterns;
  /** Number words and the like, which answer as a digit would: "free", "two", "unlimited". */
  quantity: Patterns;
  /** Talks about the question, or about how often it is asked. */
  praise: Patterns;
  /** Says what the text is going to do. */
  announcement: Patterns;
  /** Puts the answer off. */
  deferral: Patterns;
  /** Sets a scene, beyond doubt. */
  scene: Patterns;
  /** Marks of scene-setting that real answers have too. It takes two kinds, or one and an answer of the wrong shape. */
  sceneHints: Record<'crowd' | 'feeling' | 'importance' | 'era' | 'variety' | 'maxim' | 'habit', Patterns>;
  /** Starts with how things began or once were. */
  history: Patterns;
  /** Brings a sentence to a present consequence, which makes it an answer: "…, so", "now". */
  consequence: Patterns;
  /** Classes of words that prove nothing alone. In pairs, in any order, they catch wordings that no phrase lists. */
  cues: {
    /** A heading that asks for a way to do something. */
    asksHow: Patterns;
    /** A heading that asks for a choice. */
    asksWhich: Patterns;
    /** Instructs, permits, recommends or gives a reason, as answers do. Calls every pair off. */
    direct: Patterns;
    /** Says what something is like, rather than what it does. */
    describes: Patterns;
    /** The act of asking. With `approval`, it is praise. */
    asking: Patterns;
    approval: Patterns;
    /** The act of explaining. With `ahead`, which points at the text to come, it is an announcement. */
    telling: Patterns;
    ahead: Patterns;
    /** The answer itself, or what is said to come before it. With `later`, it is a deferral. */
    groundwork: Patterns;
    later: Patterns;
    /** A verb in the past. With `longAgo`, it is history. */
    past: Patterns;
    longAgo: Patterns;
  };

  // The other rules.
  /** Leans on text outside the section: "as mentioned above". */
  backReference: Patterns;
  /** A sentence that opens with a pronoun for something unnamed: "This means", "It does". */
  barePronoun: Patterns;
  /** Cites research or experts without naming any. */
  vagueAttribution: Patterns;
  /** Names where something comes from: "according to", "published in". A name must follow for it to count. */
  attribution: Patterns;
  /** Groups of people or firms that a statistic about the world counts. */
  population: Patterns;
  /** Phrases that add no meaning. */
  filler: Patterns;
  /** Wordy phrases, as plain text, and what says exactly the same. */
  shorter: Readonly<Record<string, string>>;
  /** Whole headings that say nothing alone. */
  vagueHeading: Patterns;
  /** Starts a heading or a paragraph that sums the page up. */
  summaryLabel: Patterns;
  /** A heading over frequently asked questions. */
  faqLabel: Patterns;
}
