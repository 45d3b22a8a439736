import type { Random } from './seededRandom';

const words = (list: string): string[] => list.split(' ');

const COINED = [
  words(
    'Aev Alth Bren Brix Cael Cendr Corv Dov Drel Elv Esk Fenn Fyr Gald Halv Hex Ilm Isk Jov Kest Kyl Lorv Lum Marn Myr Nev Nimb Olv Orr Pell Prax Quel Quor Ryv Sarn Selv Tav Thal Ulm Urs Vask Velm Wend Xyl Yarr Zeph Zorv',
  ),
  words(
    'adyn alune anta aris avo edra elia enza eron essa etic ico idian iqo ithe olix omar onde ora ovane ulo yra',
  ),
];

const PLACES = [
  words(
    'Alder Amber Ashen Barrow Birch Bracken Brindle Cedar Cinder Copper Crane Dun Elder Ember Fallow Fern Flint Gable Garnet Harrow Hazel Heron Ivy Juniper Kettle Larch Linden Marl Mallow Nettle Oaken Osier Otter Pember Quill Raven Rowan Sable Sorrel Tarn Thistle Umber Vesper Willow Wren Yew',
  ),
  words(
    'bourne brook by combe cote crest croft dale fell ford garth haven holt hurst mere moor reach stead vale wick',
  ),
];

export interface Naming {
  /** The name's first word, which no other company has. */
  readonly stem: string;
  readonly symbol: string;
}

/** Makes names that sound like start-ups (`coined`) or like old firms, with tickers drawn from their letters. */
export function nameMaker(random: Random): (coined: boolean) => Naming {
  const taken = new Set<string>();
  return (coined) => {
    for (;;) {
      const [start, end] = (coined ? COINED : PLACES).map((parts) => random.pick(parts));
      const stem = start + end;
      const consonants = stem[0] + stem.slice(1).replace(/[aeiou]/g, '');
      const symbol = [consonants.slice(0, 4), start.slice(0, 3) + end[0], start.slice(0, 2) + end.slice(0, 2)]
        .map((letters) => letters.toUpperCase())
        .find((letters) => letters.length === 4 && !taken.has(letters));
      if (symbol === undefined || taken.has(stem)) continue;
      taken.add(stem).add(symbol);
      return { stem, symbol };
    }
  };
}
