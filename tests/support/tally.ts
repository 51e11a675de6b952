/** Counts rows against recordings' labels. A stray is a link that is neither expected nor optional. */
export class Tally {
  pages = 0;
  expected = 0;
  given = 0;
  found = 0;
  titled = 0;
  optional = 0;
  strays = 0;
  ads = 0;

  add(recording, rows) {
    const titles = new Map(recording.results.map(({ url, title }) => [url, title]));
    const optional = new Set((recording.optional ?? []).map((link) => link.url ?? link));
    this.pages++;
    this.expected += titles.size;
    for (const [url, title] of new Map<string, string>(rows.toReversed().map((row) => [row.url, row.title]))) {
      this.given++;
      if (titles.has(url)) this.found++;
      else if (optional.has(url)) this.optional++;
      else this.strays++;
      if (titles.get(url) === title) this.titled++;
      if (!titles.has(url) && recording.ads?.includes(url)) this.ads++;
    }
  }

  toString() {
    const { pages, found, expected, titled, optional, strays, ads } = this;
    return `${pages} pages, ${found} of ${expected} links, ${titled} exact titles, ${optional} optional, ${strays} strays, ${ads} ads`;
  }
}
