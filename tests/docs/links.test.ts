import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import { expect, test } from 'vitest';
import { inlineOf, PAGES, tokensOf } from './pages.ts';

const SOURCE_PATH = /^(bench|build|cli|core|electron|engine|renderer|schemas|scripts|tests)\/[a-z\d./-]*$/;

function anchorsOf(page) {
  const slugger = new Slugger();
  return tokensOf(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => slugger.slug(children.map(({ content }) => content).join('')));
}

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const file = path ? join(dirname(page), decodeURI(path)) : page;
  return existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

test.each(PAGES)('the links, pictures and source files that %s names exist', (page) => {
  const links = [
    ...inlineOf(page, 'link_open').map((token) => token.attrGet('href')),
    ...inlineOf(page, 'image').map((token) => token.attrGet('src')),
  ].filter((link) => !/^[a-z]+:/.test(link));
  expect(links.filter((link) => !resolves(page, link))).toEqual([]);
  const paths = inlineOf(page, 'code_inline').map(({ content }) => content);
  expect(paths.filter((path) => SOURCE_PATH.test(path) && !existsSync(path))).toEqual([]);
});
