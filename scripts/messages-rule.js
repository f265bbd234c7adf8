// The ESLint rule for what a user reads. See docs/languages.md.
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';

/** Those whose value is read out or shown, on an element or on one of our components. */
const WORDED =
  /^(aria-label|alt|title|placeholder|label|hint|text|note|question|action|cancel|kind|description|\w+Label)$/;
const WORDS = /\p{L}{2}/u;

/**
 * The names of a message's parameters, and its tags as `<name>`. Throws where it is not ICU.
 * @param {string | import('@formatjs/icu-messageformat-parser').MessageFormatElement[]} message
 * @returns {string[]}
 */
export function parametersOf(message) {
  const names = (typeof message === 'string' ? parse(message) : message).flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    if (element.type === TYPE.tag) return [`<${element.value}>`, ...parametersOf(element.children)];
    const options = 'options' in element ? Object.values(element.options) : [];
    return [element.value, ...options.flatMap(({ value }) => parametersOf(value))];
  });
  return [...new Set(names)].sort();
}

/**
 * What is wrong with a call of `t` or `msg`, if anything is.
 * @param {import('estree').CallExpression} call
 */
function faultOf({ arguments: [text, params] }) {
  if (text?.type !== 'Literal' || typeof text.value !== 'string') return 'A message must be one plain string.';
  if (params && params.type !== 'ObjectExpression') return 'Name each parameter here.';
  const given = (params?.properties ?? []).map((one) => ('key' in one && 'name' in one.key ? one.key.name : '…'));
  try {
    const needed = parametersOf(text.value).filter((name) => !name.startsWith('<'));
    return needed.join() === given.sort().join() ? null : `This message takes: ${needed.join(', ') || 'nothing'}.`;
  } catch (thrown) {
    return `This is not an ICU message: ${thrown}`;
  }
}

/** @type {import('eslint').Rule.RuleModule} */
export const messages = {
  create(context) {
    return {
      /** @param {import('estree').CallExpression & import('eslint').Rule.NodeParentExtension} node */
      'CallExpression[callee.name=/^(t|msg)$/]'(node) {
        const isConstant =
          context.sourceCode.getText(node.callee) === 't' &&
          context.filename.endsWith('.ts') &&
          !context.sourceCode.getAncestors(node).some(({ type }) => type.includes('Function'));
        const message = isConstant ? 'A constant would keep its first language. Use msg.' : faultOf(node);
        if (message) context.report({ node, message });
      },
    };
  },
};

/** @type {import('eslint').Rule.RuleModule} */
export const bareText = {
  create(context) {
    return {
      /** @param {unknown} found */
      'SvelteText, SvelteAttribute > SvelteLiteral'(found) {
        const node = /** @type {{ type: string, value: string, parent: { type: string, key?: { name: string } } }} */ (
          found
        );
        const isRead = node.parent.key ? WORDED.test(node.parent.key.name) : !/Style/.test(node.parent.type);
        if (isRead && WORDS.test(node.value.replace('Understudy', '')))
          context.report({ node, message: 'Put what a user reads into a message.' });
      },
    };
  },
};
