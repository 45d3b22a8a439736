/** Invented annual reports, for the year to 2023-12-31. */

export const PROSE = 'Acme makes widgets, and rents them out through the cloud to firms of every size. '
  .repeat(5)
  .trim();

const SECTION = `<p>Item 1. Business</p><p>${PROSE}</p><p>Item 1A. Risk Factors</p><p>The cloud may fail.</p>`;
const CONTENTS = `<table><tr><td>Item 1.</td><td>Business</td><td>3</td></tr><tr><td>Item 1A.</td><td>Risk Factors</td><td>9</td></tr></table>`;
const AXES = {
  segment: 'us-gaap:StatementBusinessSegmentsAxis',
  product: 'srt:ProductOrServiceAxis',
  geography: 'srt:StatementGeographicalAxis',
  items: 'srt:ConsolidationItemsAxis',
  stock: 'us-gaap:StatementClassOfStockAxis',
};
type Members = Partial<Record<keyof typeof AXES, string>>;
export type Figure = readonly [label: string, millions: number, members?: Members];

const signatures = (signed: string): string =>
  signed &&
  `<p>Pursuant to the requirements of Section 13, the registrant has duly caused this report to be signed.</p>
  <p>Date: ${signed}</p><p>EXHIBIT INDEX</p><p>Indenture of February 20, 2024</p>`;

export function plainReport({
  body = SECTION,
  count = '',
  listing = 'Our common stock is traded on Nasdaq under the symbol "ACME".',
}): string {
  return `<HTML><BODY><CENTER>SECURITIES AND EXCHANGE COMMISSION<BR>Washington, D.C. 20549<BR><B>FORM&nbsp;10-K</B></CENTER>
    <P>For the fiscal year ended December&nbsp;31, 2023<P>Acme Corp<BR>(Exact name of registrant as specified in its charter)
    <P>The market value of shares held by non-affiliates was $1,234,567,890. ${count}<P>DOCUMENTS INCORPORATED BY REFERENCE
    ${CONTENTS}${body}<P>${listing}${signatures('February 9, 2024')}</BODY></HTML>`;
}

interface Inline {
  form?: string;
  body?: string;
  signed?: string;
  classes?: readonly (readonly [symbol: string, title: string, millions?: number])[];
  tables?: readonly (readonly Figure[])[];
}

export function inlineReport({
  form = '10-K',
  body = SECTION,
  signed = 'February 9, 2024',
  classes = [['ACME', 'Common Stock', 500]],
  tables = [],
}: Inline): string {
  const contexts: string[] = [];
  function context(members: Members = {}, instant?: string): string {
    const named = Object.entries(members).map(
      ([axis, member]) =>
        `<xbrldi:explicitMember dimension="${AXES[axis as keyof Members]}">acme:${member}Member</xbrldi:explicitMember>`,
    );
    const period = instant
      ? `<xbrli:instant>${instant}</xbrli:instant>`
      : '<xbrli:startDate>2023-01-01</xbrli:startDate><xbrli:endDate>2023-12-31</xbrli:endDate>';
    return `c${contexts.push(`<xbrli:context id="c${contexts.length + 1}">${named.join('')}${period}</xbrli:context>`)}`;
  }
  const words = (name: string, id: string, text: string): string =>
    `<p><ix:nonNumeric name="dei:${name}" contextRef="${id}">${text}</ix:nonNumeric></p>`;
  const figure = (name: string, id: string, millions: number): string =>
    `<ix:nonFraction name="${name}" contextRef="${id}" unitRef="usd" scale="6" decimals="-6">${millions}</ix:nonFraction>`;
  const year = context();
  const cover = classes.map(([symbol, title, millions]) => {
    const stock = { stock: title.replace(/\W/g, '') };
    const id = context(stock);
    return [
      symbol && words('Security12bTitle', id, title) + words('TradingSymbol', id, symbol),
      millions
        ? figure('dei:EntityCommonStockSharesOutstanding', context(stock, '2024-02-01'), millions)
        : '',
    ].join('');
  });
  const revenue = tables.map((rows) => {
    const cells = rows.map(
      ([label, millions, members]) =>
        `<tr><td>${label}</td><td>${figure('us-gaap:Revenues', context(members), millions)}</td></tr>`,
    );
    return `<table>${cells.join('')}</table>`;
  });
  return `<html xmlns:ix="http://www.xbrl.org/2013/inlineXBRL"><body><ix:header>${words('EntityCentralIndexKey', year, '0000001234')}
    ${contexts.join('')}<xbrli:unit id="usd"><xbrli:measure>iso4217:USD</xbrli:measure></xbrli:unit></ix:header>
    ${words('DocumentType', year, form)}${words('EntityRegistrantName', year, 'Acme Corp')}${cover.join('')}
    ${CONTENTS}${body}${revenue.join('')}${signatures(signed)}</body></html>`;
}
