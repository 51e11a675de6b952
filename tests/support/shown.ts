// These work on Playwright's pages and on Puppeteer's.

/** Each engine's outcome, by id. */
export function outcomes(page) {
  return page.$$eval('[data-engine][data-outcome]', (statuses) =>
    Object.fromEntries(statuses.map(({ dataset }) => [dataset.engine, dataset.outcome])),
  );
}

export function rows(page) {
  return page.$$eval('article[data-engines]', (articles) =>
    articles.map((article) => ({
      url: article.querySelector('a[data-title]').getAttribute('href'),
      title: article.querySelector('a[data-title]').textContent,
      snippet: article.querySelector('[data-snippet]')?.textContent,
      engines: article.dataset.engines.split(' '),
    })),
  );
}
