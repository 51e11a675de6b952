import { NewTab } from '../../components/new-tab/NewTab';
import { followAddress } from '../../components/new-tab/navigation';
import { startPage } from '../../components/shared/start-page';

// The search is under way before anything is awaited or rendered.
const navigation = followAddress();
void startPage(<NewTab navigation={navigation} />);
