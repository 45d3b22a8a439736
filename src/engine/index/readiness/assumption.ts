/** Something that the user chose to take as true of a data set, to be stated beside results that rest on it. */
export interface Assumption {
  /** The fact or the security's field that it concerns. */
  readonly topic: string;
  readonly text: string;
}
