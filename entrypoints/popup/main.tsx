import browser from 'webextension-polyfill';
import { Popup } from '../../components/popup/Popup';
import { startPage } from '../../components/shared/start-page';

void startPage(<Popup openTab={(url) => void browser.tabs.create({ url })} />);
