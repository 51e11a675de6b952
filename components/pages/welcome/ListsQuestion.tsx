import { subscriptionTo } from '../../../client/options/lists';
import { PUBLIC_LISTS } from '../../../client/options/public-lists';
import { t } from '../../../locales/translate';
import { PublicLists } from '../../settings/site-rules/PublicLists';
import { Question } from './Question';

export function ListsQuestion() {
  return (
    <Question
      title={t('Hide known spam?')}
      about={t(
        'Other people keep these lists. Those that you tick are fetched from GitHub, which never sees your searches.',
      )}
      isAnswered={PUBLIC_LISTS.some(subscriptionTo)}
    >
      <PublicLists tellsFailure />
    </Question>
  );
}
