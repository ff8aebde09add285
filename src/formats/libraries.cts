/**
 * The heavy libraries, loaded on first use. This file is CommonJS because `require` is the one way to load
 * lazily that keeps the library synchronous and that every bundler understands.
 */

export const xmlLibrary = (): typeof import('saxes') => require('saxes') as typeof import('saxes');

export const yamlLibrary = (): typeof import('yaml') => require('yaml') as typeof import('yaml');

export const javaScriptLibrary = (): typeof import('@babel/parser') =>
  require('@babel/parser') as typeof import('@babel/parser');
