/**
 * Other names for the inputs that came after release 1.1. The functions of that release never read such a column
 * unasked: `Notes` offers the change that reads it. Later functions read it like any other.
 */
import type { Names } from './vocabulary';

export const LATER_NAMES: Names = {
  description:
    'Item description, Product description, Material description, Part description, MAKTX, Bezeichnung',
  efficiency: `OEE, Line efficiency, Machine efficiency, Time efficiency, Run efficiency, Production efficiency,
    Efficiency rate, Efficiency factor, Nutzungsgrad`,
  cavities:
    'Cavity, Number of cavities, No of cavities, Cavity count, Mould cavities, Mold cavities, Cavitation, Parts per cycle, Units per cycle, Pieces per cycle, Parts per shot',
  cleanupHours: `Cleanup time [?], Cleanup [?], Cleaning time [?], Cleaning [?], Cleandown [?], Cleandown time [?], Washdown [?],
    Washdown time [?], CIP time [?], CIP [?], Teardown time [?], Reinigungszeit [?]`,
  setupScrap: `Startup scrap, Startup waste, Startup loss, Setup waste, Setup loss, Make ready waste, Fixed scrap,
    Fixed scrap quantity, Anfahrausschuss`,
  minRunHours: 'Min run time [?], Min running time [?], Min run duration [?]',
  maxRunHours: 'Max run time [?], Max running time [?], Max run duration [?]',
  remainingShelfLife: `Min remaining shelf life, Minimum life on receipt, MLOR, Customer shelf life, Residual shelf life,
    Shelf life at delivery, MHDRZ, Restlaufzeit`,
  sellingPrice:
    'Sales price, List price, Sale price, Sell price, Unit selling price, Wholesale price, Transfer price, Verkaufspreis',
  buyerOrderCost: 'Buyer ordering cost, Buyer cost per order, Buyer receiving cost, Receiving cost',
  deliveriesPerYear: `Deliveries per quarter [per quarter], Deliveries per month [per month], Deliveries per week [per week],
    Deliveries per day [per day], Yearly deliveries, Annual deliveries, Monthly deliveries [per month], Weekly deliveries [per week],
    Deliveries per wk [per week], Shipments per year, Shipments per month [per month], Shipments per week [per week],
    Drops per week [per week]`,
  customer:
    'Customer name, Customer code, Customer ID, Customer no, Customer number, Ship to, Sold to, Sold to party, Kunde, Cliente',
  freightPaidBy:
    'Freight payer, Paid by, Who pays freight, Transport paid by, Shipping paid by, Carriage paid by',
  onHand: `Stock, Inventory, Stock on hand, On hand stock, Inventory on hand, On hand inventory, QOH, SOH, Current stock,
    Current inventory, Opening stock, Opening inventory, Initial stock, Initial inventory, Starting stock,
    Starting inventory, Beginning inventory, In stock, Stock level, Inventory level, Available stock, Unrestricted stock,
    Unrestricted, Physical inventory, LABST, MARD LABST, Bestand, Lagerbestand, Anfangsbestand, Frei verwendbar, Stock actuel,
    Stock disponible, Existencias, Inventario, Stock actual, Estoque, Estoque atual`,
  safetyStock: `Buffer stock, Safety inventory, Safety stk, Safety qty, Safety quantity, EISBE,
    Sicherheitsbestand, Mindestbestand, Stock de sécurité, Stock de seguridad, Estoque de segurança`,
  safetyDays:
    'Safety time [?], Days of safety stock, Min days of cover, Min cover [?], SHZET, Sicherheitszeit',
  earliestStart: `Earliest start date, Earliest date, Earliest run date, Not before, Material available,
    Material available date, Material ready date, Frühester Start`,
  family: `Product family, Item family, SKU family, Family name, Family code, Family ID, Changeover family, Setup family,
    Changeover group, Setup group, Produktfamilie, Rüstgruppe, Rüstfamilie, Familie, Famille, Familia`,
  fillRate: `Target fill rate, Fill rate target, Fill target, Item fill rate, Case fill rate, Lieferbereitschaftsgrad, Beta service level`,
  serviceLevel: `Target service level, Service level target, Cycle service level, CSL, Alpha service level, Servicegrad,
    LGRAD, Taux de service, Nivel de servicio, Nível de serviço`,
  leadTime: `Production lead time, Replenishment lead time, Total lead time, Replenishment time, LT,
    In house production time [working days], DZEIT [working days], WZEIT [working days], Wiederbeschaffungszeit,
    Durchlaufzeit, Eigenfertigungszeit, Délai de fabrication, Plazo de fabricación`,
  leadTimeDeviation: `Lead time standard deviation, Standard deviation of lead time, Lead time std dev, Lead time stdev,
    Lead time std, Lead time SD, Lead time sigma, LT deviation, LT std dev, LT stdev,
    LT std, LT SD, LT sigma, Lead time variability, Lead time variation, LT variability, LT variation`,
  demandDeviation: `Demand standard deviation, Standard deviation of demand, Demand std dev, Demand stdev, Demand std,
    Demand SD, Demand sigma, Sales deviation, Sales std dev`,
  reviewDays: 'Review period [?], Review time [?], Review interval [?], Review cycle [?], Review [?]',
  demandHistory: 'Sales history, Past demand, Past sales',
};
