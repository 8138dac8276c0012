export interface ListingLine {
  code: string;
  /** The kinds of step that this line carries out. */
  kinds: string[];
}

export type Listing = ListingLine[];

/** Reads JavaScript in which a line may end with `//@ kind`, naming the steps it carries out. */
export function parseListing(source: string): Listing {
  return source
    .trim()
    .split('\n')
    .map((line) => {
      const [code, tags] = line.split(' //@ ');
      return { code, kinds: tags?.split(' ') ?? [] };
    });
}

export function listingSource(listing: Listing): string {
  return listing.map((line) => `${line.code}\n`).join('');
}
