import { startPage } from '../../components/shared/start-page';
import { FirstRun } from '../../components/welcome/FirstRun';

void startPage(<FirstRun />);
