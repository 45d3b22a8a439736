import type { IndustryName } from './industries';
import { PHRASES } from './phrases';
import type { Random } from './seededRandom';

export interface Prose {
  readonly name: string;
  readonly description: string;
  readonly customer: string;
  /** A longer account of the business, as an annual report would open with. */
  readonly overview: string;
}

const OVERVIEW: readonly ((offer: string, customer: string) => string)[] = [
  (offer) => `Our largest source of revenue is ${offer}.`,
  (offer, customer) => `Demand for ${offer} grew fastest among ${customer}.`,
  (offer) => `We plan to spend more on ${offer} next year.`,
  (offer) => `Competition in ${offer} is intense, and prices may fall.`,
  (offer, customer) => `We signed long contracts with ${customer} for ${offer}.`,
  (offer) => `A new regional office is devoted to ${offer}.`,
  (offer) => `Margins in ${offer} were above the company's average.`,
  (offer) => `New regulation could raise our costs in ${offer}.`,
];

export function describeCompany(stem: string, industry: IndustryName, random: Random): Prose {
  const [endings, allOffers, customers] = PHRASES[industry].map((list) => list.split('|'));
  const offers = random.sample(allOffers, 3);
  const verb = random.pick(['specializes in', 'earns most of its revenue from', 'is best known for']);
  const name = `${stem} ${random.pick(endings)}`;
  const customer = random.pick(customers);
  return {
    name,
    customer,
    description: `${stem} ${verb} ${offers[0]}. Its business also covers ${offers[1]}, as well as ${offers[2]}. It mainly serves ${customer}.`,
    overview: OVERVIEW.filter((_, k) => k === 0 || random.chance(0.6))
      .map((sentence, k) => sentence(k === 0 ? offers[0] : random.pick(offers), random.pick(customers)))
      .join(' '),
  };
}
