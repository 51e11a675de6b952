import { createHash } from 'node:crypto';
import type { Responder } from '../support/reply';

/** A small landscape, the same for each name, in the size that the path asks for. */
export const pictures: Responder = ({ url }) => {
  const [size = '', width = 480, height = 360] = /^\/(\d+)x(\d+)/.exec(url.pathname) ?? [];
  const bytes = createHash('sha256').update(url.pathname.slice(size.length)).digest();
  const hue = Math.round(bytes[0] * 1.4);
  const hills = [0, 1, 2].map((layer) => {
    const [left, first, second, right] = [...bytes.subarray(4 + layer * 4, 8 + layer * 4)].map(
      (byte) => 38 + layer * 16 + (byte % 24),
    );
    const fill = `hsl(${hue + 20 + layer * 10} 35% ${52 - layer * 14}%)`;
    return `<path d="M0 ${left}C30 ${first - 10} 65 ${second + 8} 100 ${right}V100H0Z" fill="${fill}"/>`;
  });
  const body = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 100 100" preserveAspectRatio="xMidYMid slice">
    <linearGradient id="sky" x2="0" y2="1"><stop stop-color="hsl(${hue} 55% 68%)"/><stop offset=".7" stop-color="hsl(${hue + 50} 75% 88%)"/></linearGradient>
    <rect width="100" height="100" fill="url(#sky)"/><circle cx="${25 + (bytes[1] % 50)}" cy="${34 + (bytes[2] % 8)}" r="7" fill="#fffbe8"/>${hills.join('')}</svg>`;
  return { headers: { 'content-type': 'image/svg+xml' }, body };
};
