export interface PageProps {
  clicks: number;
  /** What a user typed. */
  text: string;
  /** Stands for a request to a database. */
  wait: () => Promise<unknown>;
  /** Tells the test of something that the page made or did. */
  note: (value: object) => void;
}
