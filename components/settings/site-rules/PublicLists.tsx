import { useState } from 'preact/hooks';
import { choosePublicList, ruleLists, subscriptionTo } from '../../../client/options/lists';
import { PUBLIC_LISTS, type PublicList } from '../../../client/options/public-lists';
import { checkedWording } from '../../../contract/phrase';
import { t } from '../../../locales/translate';
import { Checkbox } from '../../ui/forms/Checkbox';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import './PublicLists.css';

function PublicListChoice({ offer, tellsFailure }: { offer: PublicList; tellsFailure: boolean }) {
  const { attempt, problem, busy } = useAttempt();
  const [wanted, setWanted] = useState(false);
  const list = subscriptionTo(offer);
  const isOn = list !== undefined && !list.off;
  const { error, phrase } = (isOn && tellsFailure && list.subscription) || {};

  function choose(on: boolean) {
    setWanted(on);
    return attempt(() => choosePublicList(offer, on));
  }

  return (
    <div class="public-list" aria-busy={busy}>
      <Checkbox checked={busy ? wanted : isOn} onChange={choose}>
        {t(offer.label)}
      </Checkbox>
      <a class="faint" href={offer.home} target="_blank" rel="noreferrer">
        {`${offer.name} (${offer.licence})`}
      </a>
      <Problem text={problem ?? (error && t(checkedWording(error, phrase)))} />
    </div>
  );
}

/** With `tellsFailure`, each says why it could not be fetched. Under Site rules, its row among the lists does. */
export function PublicLists({ tellsFailure = false }: { tellsFailure?: boolean }) {
  if (!ruleLists.value) return null;
  return (
    <div class="option-stack">
      {PUBLIC_LISTS.map((offer) => (
        <PublicListChoice key={offer.url} offer={offer} tellsFailure={tellsFailure} />
      ))}
    </div>
  );
}
