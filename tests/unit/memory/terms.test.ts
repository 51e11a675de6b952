import { expect, test } from 'vitest';
import { bytesOf, foldBytes } from '../../../memory/fold-bytes';
import { fold, piecesOf, tokensOf } from '../../../memory/terms';

// Users' indexes hold these terms. If one has to change, raise `INDEX_VERSION`, or their pages can no longer be removed.
test.each([
  ['  A sea_otter,\n2!', '_a_sea_otter_2_', ' a sea otter 2 ', '_a_ _sea sea_ _ott otte tter ter_ _2_'],
  ['Maß – ﬁn é', '_mass_fin_e_', ' mass fin e ', '_mas mass ass_ _fin fin_ _e_'],
  ['x海獭睡。ทะเล', '_x_海獭睡_ทะเล_', ' x  海  獭  睡   ท  ะ  เ  ล  ', '_x_ 海獭 獭睡 ทะเ ะเล'],
])('the index’s terms for %j stay the same', (text, folded, tokens, pieces) => {
  expect([fold(text), tokensOf(folded), piecesOf(folded).join(' ')]).toEqual([folded, tokens, pieces]);
});

test.each([
  'Sea_otters, 2×3 – CAFÉ Straße ΟΔΟΣ İı ﬁ ½ ™ 🦦 \ufeffso\u00adft',
  'x海獭・ラッコ㍿1 ｶﾞｷﾞ 𠮷野 海\u200d獭\u00ad睡 해달은 ㄱㅏ',
  'ทะเลน้ำ ปู่ ป\u0e48\u0e39 समुद्री ऊदबिलाव क़ கொடு ثَعَالِب الـماء می\u200cرود לוּטְרָה',
  'ﷺ'.repeat(500),
])('a text’s bytes fold as the index folds it, composed or not: %#', (written) => {
  for (const text of [written, written.normalize('NFD')])
    expect(String.fromCharCode(...foldBytes(bytesOf(text))).replace(/_+/g, '_')).toBe(fold(text));
});
