import { NewTab } from '../../components/new-tab/NewTab';
import { followAddress, takeFocusFromAddressBar } from '../../components/new-tab/navigation';
import { startPage } from '../../components/shared/start-page';
import { generalStore } from '../../settings/general';

// The search is under way before anything is awaited or rendered.
const navigation = followAddress();
void generalStore.get().then(({ newTabFocus }) => newTabFocus === 'page' && takeFocusFromAddressBar());
void startPage(<NewTab navigation={navigation} />);
