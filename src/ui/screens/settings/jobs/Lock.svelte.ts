export const SHORTEST_PASSPHRASE = 8;

/** The choice of a passphrase for a file that is about to be made. */
export class Lock {
  wanted = $state(false);
  typed = $state('');
  repeated = $state('');
  tried = $state(false);
  readonly tooShort = $derived(this.wanted && this.typed.length < SHORTEST_PASSPHRASE);
  readonly differs = $derived(this.wanted && !this.tooShort && this.repeated !== this.typed);

  /** Empty for none. Undefined if the fields have a fault, which they then show. */
  passphrase(): string | undefined {
    this.tried = true;
    if (this.tooShort || this.differs) return undefined;
    return this.wanted ? this.typed : '';
  }
}
