import { expect, test } from 'vitest';
import { readArticle } from '../../../articles/article';

const PROSE = `<p>${'Sea otters float on their backs, and crack shells on a stone. '.repeat(8)}</p>`;
const read = (html, url = 'https://example.org/guide') => readArticle(html, url);
const markdown = (html) => read(html).content;
const linkedData = (data) => `<script type="application/ld+json">${JSON.stringify(data)}</script>`;

const POSTS = [
  ['ann', 'My otter will not eat its clams, and I have tried every stone in the river.'],
  ['bob', 'Try urchins.'],
  ['cyd', 'Urchins worked for mine too, although it took the better part of a week.'],
];
const each = (write) => POSTS.map(([author, text]) => write(author, text)).join('');
const records = POSTS.map(([login, body]) => ({ author: { login }, body, createdAt: '2026-01-02T03:04:05Z' }));
const issue = (hasNextPage) => ({
  issue: { ...records[0], timeline: { edges: records.slice(1).map((node) => ({ node })), pageInfo: { hasNextPage } } },
});
const issuePage = (hasNextPage = false) =>
  `<h1>Clams</h1><p>${POSTS[0][1]}</p><script type="application/json">${JSON.stringify(issue(hasNextPage))}</script>`;
const preloaded = {
  topic: JSON.stringify({ posts: POSTS.map(([username, text]) => ({ username, cooked: `<p>${text}` })) }),
};

test.each([
  [
    'known software',
    'https://example.org/threads/1',
    each(
      (author, text) =>
        `<article data-author="${author}"><dl><dt>Joined<dd>2001</dl><div class="message-body">${text}</div></article>`,
    ),
  ],
  [
    'unknown software',
    'https://example.org/1',
    each(
      (author, text) =>
        `<div class="post"><span class="author">${author}</span><div class="post-text">${text}</div></div>`,
    ),
  ],
  [
    'posts that hold their bylines',
    'https://forum.example.org/1',
    each((author, text) => `<div class="comment"><a href="/user/${author}">${author}</a><p>${text}</div>`),
  ],
  [
    'phpBB, whose post is marked up as SMF’s body is',
    'https://example.org/viewtopic.php?t=1',
    each(
      (
        author,
        text,
      ) => `<div class="post"><div class="inner"><dl class="postprofile"><dt><a class="username">${author}</a>
        <dd>Joined 2001</dl><div class="postbody"><h3>Re: My otter</h3><div class="content">${text}</div></div></div></div>`,
    ),
  ],
  [
    'FluxBB, whose signature is marked up as a post',
    'https://example.org/viewtopic.php?id=1',
    each(
      (author, text) => `<div class="post"><b class="username">${author}</b><div class="postmsg">${text}</div>
        <div class="postsignature postmsg">Joined the raft</div></div>`,
    ),
  ],
  [
    'vBulletin, whose post is a quotation',
    'https://example.org/showthread.php?t=1',
    each(
      (author, text) => `<li><a class="username">${author}</a>
        <div id="post_message_${author}"><blockquote class="postcontent">${text}</blockquote></div></li>`,
    ),
  ],
  [
    'comments at a numbered post',
    'https://example.org/post/1',
    each(
      (author, text) =>
        `<article><a href="/u/${author}">${author}</a><div class="comment-content">${text}</div></article>`,
    ) + PROSE,
  ],
  ['embedded data', 'https://example.org/a/b/issues/1', issuePage()],
  ['an attribute', 'https://example.org/t/clams/1', `<div data-preloaded='${JSON.stringify(preloaded)}'></div>`],
  [
    'JSON-LD',
    'https://example.org/1',
    linkedData({
      '@type': 'DiscussionForumPosting',
      author: { name: 'ann' },
      text: POSTS[0][1],
      comment: POSTS.slice(1).map(([name, text]) => ({ author: { name }, text })),
    }),
  ],
])('a thread has every post once, with its author: %s', (_, url, html) => {
  const { content, hasMorePosts } = read(html, url);
  expect(content).toMatch(/ann.*My otter.*bob.*Try urchins.*cyd.*Urchins worked/s);
  expect(content.match(/My otter|Joined/g)).toHaveLength(1);
  expect(content).not.toMatch(/^>/m);
  expect(hasMorePosts).toBe(false);
});

test('a thread says when it has more posts', () => {
  expect(read(issuePage(true), 'https://example.org/a/b/issues/1').hasMorePosts).toBe(true);
});

test('an article is read without its comments and its teasers', () => {
  const comments = each(
    (author, text) => `<div class="comment"><b class="author">${author}</b><p class="comment-text">${text}</div>`,
  );
  const text = markdown(`<article><h1>Otters</h1>${PROSE.repeat(3)}<h2>You may also like</h2>
    <ul><li><a href="/seals">Seals</a></ul></article><div id="comments">${comments}</div>`);
  expect(text).toContain('Sea otters');
  expect(text).not.toMatch(/urchins|Seals/);
});

const LONG = 'My otter turns each clam over, taps it twice, and then lets it sink. '.repeat(4).trim();

/** The second post of a thread that begins with `LONG`. */
function reply(html) {
  const post = (author, body) => `<article data-author="${author}"><div class="message-body">${body}</div></article>`;
  const thread = post('ann', `<p>${LONG}<p>Is it ill?`) + post('bob', html);
  return read(thread, 'https://example.org/threads/1').content.split('**bob**')[1].trim();
}

test('a long quotation of an earlier post is cut to its first words', () => {
  expect(reply(`<blockquote><cite>ann said:</cite><p>${LONG}<p>Is it ill?</blockquote>No.`)).toBe(
    '> ann said:\n>\n> My otter turns each clam over, taps it twice, and then lets …\n\nNo.',
  );
});

test.each([
  ['a short quotation', '<p>Is it ill?', 'Is it ill?'],
  ['an answer written inside a quotation', `<p>${LONG}<p>Is it ill? NOT AT ALL.`, 'Is it ill? NOT AT ALL.'],
  ['a quotation from elsewhere', `<p>${LONG.replaceAll('otter', 'seal')}`, LONG.replaceAll('otter', 'seal')],
])('%s stays whole', (_, quoted, wanted) => {
  expect(reply(`<blockquote>${quoted}</blockquote>No.`)).toContain(wanted);
});

test('a post that repeats another without quoting it stays whole', () => {
  expect(reply(`<p>${LONG}`)).toBe(LONG);
});
