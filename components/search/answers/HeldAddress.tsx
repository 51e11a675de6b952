import { linkTo } from '../../../client/answers/requests';
import type { SearchParams } from '../../../contract/search';
import { t } from '../../../locales/translate';
import { webUrl } from '../../../urls/hosts';
import { AnswerBody } from './AnswerBody';
import { AnswerPlace } from './AnswerPlace';

/** A pasted address, in place of the results that nobody has been asked for. */
export function HeldAddress({ params, onSearch }: { params: SearchParams; onSearch: (params: SearchParams) => void }) {
  const send = params.q.trim();
  const url = webUrl(send);
  return (
    <AnswerPlace id="address" label={t('Address')}>
      {url && <AnswerBody answer={linkTo(url)} />}
      <div class="answer-notice">
        <p class="faint">{t('This address has not been sent to any engine.')}</p>
        <button type="button" class="button small" onClick={() => onSearch({ ...params, send })}>
          {t('Search for it')}
        </button>
      </div>
    </AnswerPlace>
  );
}
