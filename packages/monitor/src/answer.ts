/** One answer of one assistant, as it was given. Verdicts are never stored: they are worked out from the record. */
export interface Answer {
  /** The assistant's name in the config. */
  assistant: string;
  /** The model that answered, as the service names it. */
  model: string;
  cluster: string;
  prompt: string;
  /** The whole answer, in Markdown. It is empty for a failed probe. */
  text: string;
  /** When it was given, as ISO 8601 in UTC. */
  at: string;
  /** The URLs that the answer cites. */
  cited: string[];
  /** The URLs that the assistant's search returned and the answer does not cite. */
  retrieved: string[];
  /** Why there is no answer. Failed probes count toward the success rate, and toward nothing else. */
  error?: string;
}
