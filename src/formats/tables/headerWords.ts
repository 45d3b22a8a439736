import type { ColumnRole } from '../../engine/data/dataset/importChoices';

/**
 * Headers by role, as `wordKey` spells them. Where a table has two for one role, the earlier in its list is used.
 * Those under `ignore` are not read, but help to tell a header from other rows.
 */
export const HEADER_WORDS: Readonly<Record<ColumnRole, string>> = {
  date: `exdate exdividenddate exeffdate exdivdate exdt date tradedate tradingdate pricedate pricingdate datadate dlycaldt
    caldt observationdate effectivedate executiondate asofdate asof holdingsdate positiondate reportdate navdate splitdate
    exchangedate windowstart datetime timestamp dates day tradingday dtyyyymmdd timeperiod namesdate datum fecha data dato paivamaara
    handelstag stichtag extag seance jour 日付 日期 time`,
  symbol: `symbol holdingticker ticker tickersymbol stockticker stocksymbol securityticker securitysymbol tradingsymbol
    symbolcusip symbolticker tickercusip issuerticker emittententicker bloombergticker tic sym ric epic tidm instrument
    series pair currencypair code stockcode simbolo symbole symbool kurzel tickers symbols mnemo valeur codigo codice`,
  identifier: `permno isin cusip sedol securityidentifier identifier securityid gvkey wkn figi id symbolisin symboolisin codeisin`,
  // These are named only once a table's kind is known, by layoutOf.ts and proveColumns.ts.
  gain: '',
  added: '',
  removed: '',
  end_date: '',
  cusip: '',
  isin: '',
  cik: '',
  detail: '',
  asset_class: '',
  account_name: '',
  name: `name securityname companyname company holdingname holdings holding investmentname securitydescription
    instrumentname fundname issuername propername assetname investments yourinvestments stockname longname shortname comnam conm security stock investment product title
    bezeichnung wertpapier wertpapiername nom libelle nombre nome naam produkt produit producto titolo empresa`,
  close: `close closeprice closingprice closelast pxlast closing nocp officialclose priceclose trpriceclose trcloseprice
    unadjustedclose rawclose prc dlyprc dlyclose prccd trdprc1 lastprice last lastsale lastclose price marketprice shareprice stockprice
    markprice mark priced1 currentprice priceorbidaskaverage pricepershare unitprice mktprice ltp lasttrade nav navpershare indexlevel level indexvalue settle
    schlusskurs schluss letzter zuletzt kurs aktuellerkurs aktkurs clot cloture coursdecloture dernier derniercours cours cierre
    preciodecierre ultimo precio chiusura prezzo fechamento preco slot slotkoers laatste koers stangningskurs
    slutkurs senaste sluttkurs lukkekurs zamkniecie 終値 收盘价`,
  adjusted_close: `adjclose adjustedclose closeadj closeadjusted adjustedclosingprice adjustedcloseprice adjcloseprice
    adjustedprice adjprice adjusted totalreturnindex totreturnindexgrossdvds bereinigterschlusskurs adjschluss
    schlussbereinigt cierreajustado clotureajustee coursdeclotureajuste chiusuraaggiustata fechamentoajustado`,
  volume: `volume umsatzstuck umsatzinstuck vol pxvolume totalvolume sharevolume tradedvolume volumetraded sharestraded trvolume dlyvol cshtrd acvoluns cvol
    volumen volumi volym wolumen stucke 出来高 成交量`,
  dividend: `dividend dividends dividendamount divcash divamt cashamount cashdividend dividendpershare exdividend
    dlyorddivamt divd div incomedividend dividendincome ordinaryincome totaldistribution distribution dividende dividenden dividendo dividendos dividendi ausschuttung`,
  capital_gain: `capitalgains capitalgain capgains capgain totalcapitalgains shorttermcapitalgain shorttermcapitalgains longtermcapitalgain
    longtermcapitalgains shorttermcapgain shorttermcapgains longtermcapgain longtermcapgains stcapgain stcapgains ltcapgain ltcapgains
    stcapitalgains ltcapitalgains stcg ltcg`,
  split: `stocksplits stocksplit splitcoefficient splitfactor splitratio splits split splitto numerator facpr aktiensplit`,
  split_from: 'splitfrom denominator',
  split_factor: 'cfacpr dlycumfacpr ajexdi cumulativefactortoadjustprices',
  total_return: 'ret dlyret',
  currency: `currency ccy currencycode tradingcurrency pricecurrency localcurrency currencyprimary basecurrency fromcurrency crncy curcdd curr
    wahrung waehrung devise moneda divisa valuta moeda base from`,
  type: `kind securitytype sectype assetclass assetcategory assettype instrumenttype producttype holdingtype actiontype
    eventtype dividendtype type action event classofshares anlageklasse typ tipo`,
  issuer: 'issuer emittent',
  exchange: 'exchange mic primaryexchange listingexchange borse borsenplatz bourse bolsa',
  listing_country: 'listingcountry countryoflisting',
  domicile: 'domicile countryofincorporation country countrycode location land pays pais paese standort',
  sector:
    'sector gicssector sectorname sektor secteur settore setor branche classification industry subindustry',
  description:
    'description businessdescription businesssummary longbusinesssummary beschreibung descripcion descrizione',
  price_basis: 'pricebasis',
  counter_currency: 'quotecurrency countercurrency tocurrency targetcurrency quote to',
  market_cap: `marketcap marketcapitalization marketcapitalisation mktcap mcap curmktcap companymarketcap
    marktkapitalisierung capitalisation capitalizacion capitalizzazione`,
  fact: `sharesoutstanding sharesout shrout cshoc eqyshout outstandingshares freefloat freefloatpercent floatpercent cloudrevenueshare internetrevenueshare
    iaas paas saas saasintensity themescore themerelevant foreignrestricted pendingdeal bankrupt auditwithdrawn
    dividendcut beta forceinclude forceexclude`,
  amount: 'amount amountpershare betrag montant importe importo',
  amount_basis: 'amountbasis',
  ratio: 'ratio verhaltnis',
  other_symbol: 'othersymbol',
  treatment: 'treatment',
  change: 'change',
  rate: `usdperunit unitsperusd perusd rate exchangerate fxrate withholdingrate taxrate withholding wechselkurs taux
    tipodecambio obsvalue`,
  account: `account accountnumber accountno accountid clientaccountid acct acctno acctnumber fundaccountnumber plannumber accountnamenumber accountname portfolio
    depot konto compte cuenta conto`,
  quantity: `quantity qty shares sharesheld sharesowned sharesparvalue sharesquantity sharespar numberofshares noofshares sharequantity
    units unitsheld availunits position quantityheld parvalue faceamount stuck stuckzahl stucknominal stucknom anzahl bestand menge nominale nominal
    quantite cantidad titulos quantita quantidade aantal antal`,
  weight: `weight weighting weightings weightpercent percentweight targetweight portfolioweight indexweight percentofnetassets
    percentnetassets netassetspercent percentoffunds percentoffund percentofportfolio portfoliopercent percentportfolioweight
    percentofaccount percentofassets percentassets percentofmarketvalue percentoftotal percentofholdings percentofnav
    percentageofnetassets holdingpercent holdingspercent wgtpercent allocation targetpercent target gewichtung gewicht poids ponderation peso weging`,
  value: `marketvalue endingvalue endingmarketvalue currentvalue totalvalue mktval mktvalue positionvalue value holdingvalue balance valuation
    marktwert kurswert wert valorisation valor valordemercado controvalore valore waarde`,
  cost: `cost costbasis costbasistotal totalcost totalcostbasis adjustedcostbasis adjustedcost costbasismoney bookvalue bookcost einstandswert kaufwert`,
  unit_cost: `costpershare costshare unitcost averagecost avgcost averagecostbasis costprice costbasisprice costbasispershare
    pricepaid purchaseprice buyingprice buyprice averagebuyprice averageprice avgprice einstandskurs kaufkurs pru prixderevient`,
  acquired: `acquired dateacquired acquisitiondate acquireddate purchasedate datepurchased opendate openeddate dateopened opendatetime lotdate kaufdatum`,
  text: 'text',
  ignore: `open high low openprice highprice lowprice pxopen pxhigh pxlow adjopen adjhigh adjlow adjvolume bid ask vwap
    eroffnung eroffnungskurs erster hoch tief tageshoch tagestief ouverture ouv haut bas openingprice plushaut plusbas apertura maximo minimo massimo abertura
    changepercent percentchange netchange percentvar varpercent no rank per openint fund fundticker notionalvalue
    recorddate paymentdate paydate payabledate declarationdate settlementdate transactiontype commission
    datadiscriminator maturity maturitydate coupon`,
};
