import { shellWord } from '../shell-word';

export const NO_SANDBOX = /No usable sandbox/;

/** Ubuntu 23.10 and later let only the browsers that AppArmor knows make a sandbox. Sheaf opens no page without one. */
export function sandboxRemedy(path: string): string {
  const rules = `abi <abi/4.0>, profile sheaf-browser "${path}" flags=(unconfined) { userns, }`;
  return `This system does not let ${path} make its sandbox, as Ubuntu's AppArmor does with a downloaded browser.
Install Chrome, Edge, Brave or Vivaldi from its .deb package, which Sheaf will then use. Or allow this one:
  echo ${shellWord(rules)} | sudo tee /etc/apparmor.d/sheaf-browser
  sudo apparmor_parser -r /etc/apparmor.d/sheaf-browser`;
}
