import path from 'node:path';
import { gitRoot, upwards } from '../config/root.js';
import { decode, readFromDisk } from '../config/source.js';

export type Product = 'terraform' | 'tofu';

const FILE_OF: Readonly<Record<Product, string>> = { terraform: '.terraform-version', tofu: '.opentofu-version' };
export const VERSION_FILES = Object.values(FILE_OF);

export interface VersionFile {
  readonly product: Product;
  readonly file: string;
  readonly text: string;
}

/** The nearest version file for one of `products`, looking no higher than the git root. */
export function findVersionFile(directory: string, products: readonly Product[]): VersionFile | undefined {
  const top = gitRoot(directory);
  for (const above of upwards(directory)) {
    for (const product of products) {
      const file = path.join(above, FILE_OF[product]);
      const bytes = readFromDisk(file);
      const text = bytes && decode(file, bytes).text.replace(/#.*/g, '').trim();
      if (text) return { product, file, text };
    }
    if (above === top) break;
  }
  return undefined;
}
