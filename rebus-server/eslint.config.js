import js from '@eslint/js';
import globals from 'globals';

const MARKUP = '/^(innerHTML|outerHTML|insertAdjacentHTML|dangerouslySetInnerHTML)$/';

export default [
  { ignores: ['target'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'no-console': 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-restricted-globals': ['error', 'event', 'name', 'open', 'close', 'status', 'stop', 'top', 'length', 'print'],
      'no-restricted-syntax': [
        'error',
        { selector: `Identifier[name=${MARKUP}]`, message: 'Names and addresses must stay text: build nodes instead.' },
      ],
    },
  },
];
