import { expect, test } from 'vitest';
import { readModelText } from '../../../../src/engine/model/readModelText';

const read = (text, names) => readModelText(text, names).map(({ label, weight }) => [label, weight]);

test.each([
  'VTI 60%, BND 40%',
  'VTI 60% BND 40%',
  'VTI 60 BND 40',
  '60% VTI, BND 40%',
  '60% VTI\n40% BND\n',
  '60% in VTI and 40% in BND.',
  '60% VTI / 40% BND',
  '60% VTI + 40% BND',
  'VTI: 60; BND: 40',
  'VTI=0.6,BND=0.4',
  'VTI - 60 %\r\nBND - 40 %\r\nTotal 100%',
  'VTI (60%), BND (40%)',
  '- VTI 60 percent\n- BND 40 percent',
  '1. VTI 60%\n2. BND 40%',
  '60/40 VTI/BND',
  'VTI,BND\n60,40',
  'VTI\n60%\nBND\n40%',
  'VTI,.6\nBND,.4',
  'VTI\t60,0\nBND\t40,0',
  'VTI\tVanguard Total Stock Market\t60%\nBND\tVanguard Total Bond Market\t40%',
  'Vanguard S&P 500 (VTI) 60%\nTotal Bond Market (BND) 40%',
  'VTI Total Stock Market 60%\nBND Total Bond Market 40%',
  '\uFEFFsymbol,weight\nVTI,0.6\nBND,0.4\n',
  'My model\n\nName,Ticker,Price,Target %\n"Stocks, all",VTI,210.5,60\nBonds,BND,85,40\nTotal,,,100',
  'Ticker;Allocation\nVTI;60,0 %\nBND;40,0 %',
  '| Fund | Weight |\n|---|---|\n| VTI | 60% |\n| BND | 40% |',
])('reads %j as 60/40', (text) => {
  expect(read(text)).toEqual([
    ['VTI', 0.6],
    ['BND', 0.4],
  ]);
});

test.each(['Cash 5%', '5% cash', '$CASH,5', 'Cash and equivalents 5%', 'Ticker,Name,Weight\n,Cash,5%'])(
  'reads %j as cash',
  (text) => {
    expect(read(text)).toEqual([['$CASH', 0.05]]);
  },
);

test('keeps the names of indices whole, digits and all', () => {
  expect(read('core 60/40 70%, 30% Cloud 100', ['Core 60/40', 'Cloud 100']).map(([label]) => label)).toEqual([
    'Core 60/40',
    'Cloud 100',
  ]);
});

test('leaves a missing half missing, with its line', () => {
  expect(readModelText('VTI 60%\nBND\nSPY 10% 30%')).toEqual([
    { label: 'VTI', weight: 0.6, line: 1 },
    { label: 'BND', weight: undefined, line: 2 },
    { label: 'SPY', weight: 0.1, line: 3 },
    { label: '', weight: 0.3, line: 3 },
  ]);
});

test('takes a list of tickers as holdings without weights', () => {
  expect(read('VTI BND, BRK.B').map(([label]) => label)).toEqual(['VTI', 'BND', 'BRK.B']);
});
