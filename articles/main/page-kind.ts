import type { Element } from 'domhandler';
import { type Declared, declares } from '../declared';
import { first, isCode, matching, outermost, textOf } from '../html/tree';

const LIST_ADDRESS = /\/(collections?|categor(y|ies)|cat|c|browse|search|tags?|topics?)\/(?!.*\/products?\/)/;
/** WooCommerce's and Magento's marks of a product's own page. */
const isSingleProduct = matching('body.single-product, body.catalog-product-view, #add-to-cart-button');
const isBuyButton = matching('form[action*="/cart/add"], form.cart, #add-to-cart-button, [name=add-to-cart]');

const FEWEST_EXAMPLES = 3;

const wordsOf = (text: string) => new Set(text.toLowerCase().match(/[\p{L}\d]+/gu));

/** Whether the page presents one product, and does not list or review some. */
export function isProductPage(page: Element, declared: Declared, heading?: Element): boolean {
  if (
    LIST_ADDRESS.test(declared.base) &&
    !declares(declared, /^Offer$/) &&
    !declared.records.some(({ offers }) => offers)
  )
    return false;
  const title = wordsOf(`${textOf(heading)} ${declared.title}`);
  const namesPage = (name: unknown) => {
    const words = [...wordsOf(typeof name === 'string' ? name : '')];
    return words.filter((word) => title.has(word)).length > words.length * 0.6;
  };
  const products = declared.records.filter((record) => /^Product(Group)?$/.test(String(record['@type'])));
  const isForSale = first(page, isBuyButton) !== undefined;
  if (declares(declared, /^(ItemList|CollectionPage)$/) && products.length !== 1) return false;
  if (declares(declared, /Article$|^BlogPosting$/) && !isForSale) return false;
  if (products.length > 0) return products.some(({ name }) => namesPage(name));
  const count = declared.types.filter((type) => type === 'Product').length;
  return (
    count === 1 ||
    (count === 0 && first(page, isSingleProduct) !== undefined) ||
    (count === 0 && /^(og:)?product(\.item)?$/.test(declared.meta.get('og:type') ?? ''))
  );
}

export const isDeclaredArticle = (declared: Declared) =>
  declares(declared, /Article$|^BlogPosting$/) || declared.meta.get('og:type') === 'article';

/** A page with examples of code, where much that looks like clutter or a repeat is none. */
export const isReferencePage = (page: Element) => outermost(page, isCode).length >= FEWEST_EXAMPLES;
