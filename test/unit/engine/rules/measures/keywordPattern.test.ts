import { expect, test } from 'vitest';
import { keywordPattern } from '../../../../../src/engine/rules/measures/keywordPattern';

test.each([
  ['CPUs', 'A CPU, two CPUs and a cpu', ['CPU', 'CPUs']],
  ['CPU', 'A CPU and two CPUs', ['CPU', 'CPUs']],
  ['IT', 'It sells its IT, and ITS name is it', ['IT']],
  ['IT services', 'it services; IT Service; IT-services', ['IT Service', 'IT-services']],
  ['REIT', 'REITS, REITs and reit', ['REITS', 'REITs']],
  ['SaaS', 'SAAS or saas', ['SAAS', 'saas']],
  ['cloud', 'CLOUD, Clouds and cloudy', ['CLOUD', 'Clouds']],
  ['c++', 'C++ and c', ['C++']],
])('"%s" in "%s"', (keyword, text, found) => {
  expect(text.match(keywordPattern([keyword]))).toEqual(found);
});
