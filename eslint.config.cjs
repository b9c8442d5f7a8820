// .ci/lint runs it, and installs the packages that it names.
'use strict';
const js = require('@eslint/js');
const {browser, node} = require('globals');

module.exports = [
  {ignores: ['build*/', '.cache/']},
  js.configs.recommended,
  {rules: {eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error'}},
  {files: ['examples/**/*.js'], languageOptions: {globals: browser}},
  // These are joined into one script, so each names what it shares in `global` and `exported` comments.
  {files: ['apps/**/*.js'], languageOptions: {sourceType: 'script', globals: browser}},
  // The tests run in Node, and hand some of their functions to a browser.
  {files: ['**/*.{cjs,mjs}'], languageOptions: {globals: {...node, ...browser}}},
];
