// Shorthands for the tables of expected requests.
export const braveTimes = (name) => ({
  day: `${name}=pd`,
  week: `${name}=pw`,
  month: `${name}=pm`,
  year: `${name}=py`,
  custom: `${name}=2025-01-02to2025-02-03`,
});
export const letters = (prefix, ...times) => Object.fromEntries(times.map((time) => [time, `${prefix}${time[0]}`]));
export const words = (prefix, ...values) => Object.fromEntries(values.map((value) => [value, `${prefix}${value}`]));
export const safe = (prefix, off, moderate, strict) => ({
  off: prefix + off,
  moderate: prefix + moderate,
  strict: prefix + strict,
});
export const ranges = (spell) => ({
  day: spell('2026-03-14', '2026-03-15'),
  week: spell('2026-03-08', '2026-03-15'),
  month: spell('2026-02-12', '2026-03-15'),
  year: spell('2025-03-15', '2026-03-15'),
  custom: spell('2025-01-02', '2025-02-03'),
});
export const seconds = (spell) => ({
  hour: spell(1773572400, 1773576000, 1),
  day: spell(1773489600, 1773576000, 1),
  week: spell(1772971200, 1773576000, 1),
  month: spell(1770897600, 1773576000, 1),
  year: spell(1742040000, 1773576000, 1),
  custom: spell(1735776000, 1738627199, 2),
});
export const minutes = (prefix) => ({
  day: `${prefix}1440`,
  week: `${prefix}10080`,
  month: `${prefix}44640`,
  year: `${prefix}525600`,
});
export const digits = (date) => date.replaceAll('-', '');
export const DATE_OPERATORS = 'sea otter after:2025-01-02 before:2025-02-04';
export const DAY_TO_MONTH = ['day', 'week', 'month'];
export const DAY_TO_YEAR = [...DAY_TO_MONTH, 'year'];

export const bing = { lang: 'mkt=de-AT', ...safe('adlt=', 'off', 'moderate', 'strict') };
export const brave = { lang: 'country=at', ...safe('safesearch=', 'off', 'moderate', 'strict') };
export const bravePages = { ...brave, ...braveTimes('tf'), page2: 'offset=1' };
export const duckduckgo = { lang: 'l=at-de', ...safe('p=', -2, -1, 1) };
