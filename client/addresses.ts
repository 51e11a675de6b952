export { type OptionsSection, optionsAddress, resultsAddress } from '../messages/addresses';
