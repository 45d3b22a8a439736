import type { IndustryName } from './industries';

/** For each industry, as lists separated by "|": the ends of names, what is sold, and who buys it. */
export const PHRASES: Record<IndustryName, readonly [names: string, offers: string, customers: string]> = {
  hosting: [
    'Cloud|Compute|Networks|Hosting',
    'public cloud computing|infrastructure as a service (IaaS)|managed hosting|cloud storage and backup|a content delivery network|edge computing|virtualization of servers|rented clusters for artificial intelligence',
    'software developers|large enterprises|game studios|government agencies',
  ],
  platforms: [
    'Data|Labs|Platforms|Systems',
    'a cloud database|platform as a service (PaaS)|serverless developer tools|a cloud data warehouse|application monitoring|machine learning tools|messaging interfaces|an artificial intelligence platform',
    'engineering teams|data scientists|banks and insurers|start-ups',
  ],
  software: [
    'Software|Technologies|Systems|Solutions|Works',
    'cloud accounting|payroll software as a service|SaaS for sales teams|cloud contact centers|document workflow tools|supply chain planning|subscription billing|video meetings|SaaS for project management|marketing automation|assistants built on artificial intelligence',
    'small businesses|hospitals|universities|law firms|manufacturers|local governments',
  ],
  security: [
    'Security|Cyber|Defense Systems|Secure',
    'cybersecurity monitoring|cloud firewalls|identity management|endpoint security|threat intelligence|zero trust network access|encryption|ransomware recovery|managed cybersecurity',
    'banks|government agencies|mid-sized companies|hospitals',
  ],
  chips: [
    'Semiconductor|Microdevices|Silicon|Photonics',
    'analog semiconductors|memory chips|processors for data centers|accelerators for artificial intelligence|power semiconductors for electric vehicles|wafer inspection tools|5G radio chips|image sensors',
    'carmakers|phone makers|computer makers|chip foundries',
  ],
  dataCenters: [
    'Digital Trust|Data Centers|Interconnect',
    'wholesale data centers|colocation|cloud interconnection|edge computing sites|hyperscale data center campuses',
    'cloud providers|stock exchanges|network carriers',
  ],
  webShops: [
    'Direct|Home|Market|Goods|Outfitters',
    'online retail of furniture|e-commerce in pet supplies|an online fashion store|grocery delivery|used cars sold online|meal kits by subscription|an e-commerce site for electronics|beauty products sold online',
    'households|young families|bargain hunters|city dwellers',
  ],
  marketplaces: [
    'Interactive|Media|Online|Travel',
    'an online marketplace for crafts|online travel booking|video streaming|ticket resale|online advertising|video games|an e-commerce marketplace|property listings|a social network',
    'consumers|advertisers|independent sellers|travelers',
  ],
  payments: [
    'Payments|Pay|Financial Technologies',
    'digital payments|checkout tools for e-commerce|a mobile wallet|installment loans|fintech services for lenders|cross-border transfers|fraud screening',
    'online merchants|restaurants|consumers|community banks',
  ],
  stores: [
    'Stores|Brands|Restaurants|Leisure',
    'home improvement stores|sportswear|casual dining|department stores|hotels and resorts|auto parts|luxury leather goods|discount stores',
    'suburban households|tourists|tradespeople|commuters',
  ],
  robotics: [
    'Robotics|Automation|Dynamics|Motion',
    'industrial robots|warehouse robotics|machine vision|factory automation|autonomous drones|collaborative robots|3D printing|lidar for autonomous vehicles|robotics software',
    'carmakers|logistics companies|electronics factories|farms',
  ],
  machinery: [
    'Industries|Engineering|Aerospace|Manufacturing',
    'pumps and valves|aircraft engines|construction machinery|defense electronics|freight rail equipment|water treatment plants|satellite components|elevators',
    'airlines|builders|armed forces|railroads',
  ],
  cleanEnergy: [
    'Solar|Renewables|Energy Systems|Wind',
    'solar panels|wind turbines|battery storage|hydrogen fuel cells|charging for electric vehicles|clean energy projects|geothermal plants|renewable energy certificates|smart grid controls',
    'utilities|homeowners|fleet operators|project developers',
  ],
  biotech: [
    'Therapeutics|Biosciences|Genomics|Bio',
    'cancer immunotherapy|gene therapy|vaccines|genomics tests|biotechnology for rare diseases|obesity drugs|antibody medicines',
    'cancer centers|health systems|drug companies|research laboratories',
  ],
  devices: [
    'Medical|Health|Surgical|Diagnostics',
    'medical devices for heart care|surgical robots|glucose monitors|diagnostic imaging|telehealth visits|orthopedic implants|digital health records',
    'hospitals|health insurers|clinics|health care networks',
  ],
  medicines: [
    'Pharmaceuticals|Laboratories|Health',
    'prescription drugs|generic medicines|vaccines|consumer health products|animal health products|diabetes treatments',
    'pharmacies|hospitals|public health programs',
  ],
  banks: [
    'Bancorp|Financial|Insurance Group|Trust',
    'commercial banking|home mortgages|wealth management|property insurance|credit cards|life insurance|equipment leasing',
    'local businesses|households|retirees|farmers',
  ],
  lenders: [
    'Mortgage Trust|Capital|Finance Trust',
    'commercial mortgages|agency mortgage bonds|bridge loans|construction loans|mortgage servicing',
    'landlords|home builders|property funds',
  ],
  food: [
    'Foods|Beverages|Brands|Farms',
    'packaged snacks|soft drinks|dairy products|household cleaners|coffee and tea|frozen meals|tobacco|pet food',
    'supermarkets|restaurants|convenience stores|wholesalers',
  ],
  utilities: [
    'Power|Electric|Water|Gas & Light',
    'regulated electricity|natural gas distribution|drinking water|nuclear power|hydroelectric power|transmission lines|renewable energy',
    'homes and businesses|rural cooperatives|industrial plants|towns and counties',
  ],
  property: [
    'Properties|Realty Trust|Residential|Estates',
    'apartments|warehouses|shopping centers|medical offices|self storage|senior housing|office towers|farmland leases',
    'long-term tenants|national retailers|logistics companies|renters',
  ],
  pipelines: [
    'Midstream Partners|Pipeline Partners|Terminals LP',
    'natural gas pipelines|crude oil terminals|gas processing|fuel storage|propane delivery|marine transport',
    'refiners|shale producers|utilities|exporters',
  ],
  oil: [
    'Petroleum|Resources|Energy|Drilling',
    'crude oil|natural gas|refined fuels|offshore drilling|oilfield services|liquefied natural gas',
    'refiners|utilities|airlines|chemical plants',
  ],
  telecom: [
    'Communications|Telecom|Broadband',
    'fiber broadband|5G mobile service|cable television|business phone lines|cloud phone systems|satellite links',
    'households|rural communities|small businesses',
  ],
  materials: [
    'Materials|Chemicals|Mining|Packaging',
    'specialty chemicals|copper|lithium for batteries|cement|fertilizer|steel|gold|paper packaging',
    'builders|carmakers|farmers|food companies',
  ],
};
