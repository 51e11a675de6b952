import { Options } from '../../components/options/Options';
import { startPage } from '../../components/shared/start-page';

void startPage(<Options />);
