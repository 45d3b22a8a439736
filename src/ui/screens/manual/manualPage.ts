export interface ManualSection {
  /** Empty for what stands under the page's title. */
  readonly id: string;
  readonly title: string;
  readonly depth: number;
  readonly html: string;
}

/** A page of docs/, as vite.manual.js gives it. */
export interface ManualPage {
  readonly slug: string;
  readonly title: string;
  readonly group: string;
  readonly covers: string;
  readonly sections: readonly ManualSection[];
}
