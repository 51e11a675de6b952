import type { SyncRoute } from '../../contract/sync';
import type { Bytes } from './format';

/** One section's copy, as it lies on the server or in the browser's synced storage. */
export interface RemoteFile {
  name: string;
  section: string;
  /** Differs whenever the content does. Blank if the server gives nothing to tell by. */
  stamp: string;
  /** This device writes over it. */
  isOwn: boolean;
}

/** Where devices leave their copies. */
export interface Remote {
  route: SyncRoute;
  list(): Promise<RemoteFile[]>;
  /** Throws `FlawedCopy` if the file cannot be used, and anything else if the round should stop. */
  read(file: RemoteFile): Promise<Bytes>;
  /** Resolves to false if there is no room for it. */
  write(section: string, bytes: Bytes): Promise<boolean>;
}
