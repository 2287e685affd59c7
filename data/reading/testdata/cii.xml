<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up, and cut down to the terms that the reader uses. -->
<CrossIndustryInvoice xmlns="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100"
  xmlns:a="urn:un:unece:uncefact:data:standard:ReusableAggregateBusinessInformationEntity:100"
  xmlns:u="urn:un:unece:uncefact:data:standard:UnqualifiedDataType:100">
  <SupplyChainTradeTransaction>
    <a:IncludedSupplyChainTradeLineItem>
      <a:SpecifiedTradeProduct><a:Name>Arbeitspreis Fernwärme</a:Name></a:SpecifiedTradeProduct>
      <a:SpecifiedLineTradeAgreement><a:NetPriceProductTradePrice><a:ChargeAmount>11.80</a:ChargeAmount><a:BasisQuantity unitCode="KWH">100</a:BasisQuantity></a:NetPriceProductTradePrice></a:SpecifiedLineTradeAgreement>
      <a:SpecifiedLineTradeDelivery><a:BilledQuantity unitCode="KWH">11000</a:BilledQuantity></a:SpecifiedLineTradeDelivery>
      <a:SpecifiedLineTradeSettlement>
        <a:BillingSpecifiedPeriod><a:StartDateTime><u:DateTimeString>20240401</u:DateTimeString></a:StartDateTime><a:EndDateTime><u:DateTimeString>20241231</u:DateTimeString></a:EndDateTime></a:BillingSpecifiedPeriod>
        <a:SpecifiedTradeSettlementLineMonetarySummation><a:LineTotalAmount>1298.00</a:LineTotalAmount></a:SpecifiedTradeSettlementLineMonetarySummation>
      </a:SpecifiedLineTradeSettlement>
    </a:IncludedSupplyChainTradeLineItem>
    <a:IncludedSupplyChainTradeLineItem>
      <a:SpecifiedTradeProduct><a:Name>Leistungspreis 15 kW</a:Name></a:SpecifiedTradeProduct>
      <a:SpecifiedLineTradeAgreement><a:NetPriceProductTradePrice><a:ChargeAmount>42.00</a:ChargeAmount><a:BasisQuantity unitCode="DAY">366</a:BasisQuantity></a:NetPriceProductTradePrice></a:SpecifiedLineTradeAgreement>
      <a:SpecifiedLineTradeDelivery><a:BilledQuantity unitCode="DAY">275</a:BilledQuantity></a:SpecifiedLineTradeDelivery>
      <a:SpecifiedLineTradeSettlement>
        <a:BillingSpecifiedPeriod><a:StartDateTime><u:DateTimeString>20240401</u:DateTimeString></a:StartDateTime><a:EndDateTime><u:DateTimeString>20241231</u:DateTimeString></a:EndDateTime></a:BillingSpecifiedPeriod>
        <a:SpecifiedTradeSettlementLineMonetarySummation><a:LineTotalAmount>473.36</a:LineTotalAmount></a:SpecifiedTradeSettlementLineMonetarySummation>
      </a:SpecifiedLineTradeSettlement>
    </a:IncludedSupplyChainTradeLineItem>
    <a:IncludedSupplyChainTradeLineItem>
      <a:SpecifiedTradeProduct><a:Name>Messpreis</a:Name></a:SpecifiedTradeProduct>
      <a:SpecifiedLineTradeAgreement><a:NetPriceProductTradePrice><a:ChargeAmount>9.50</a:ChargeAmount></a:NetPriceProductTradePrice></a:SpecifiedLineTradeAgreement>
      <a:SpecifiedLineTradeDelivery><a:BilledQuantity unitCode="MON">9</a:BilledQuantity></a:SpecifiedLineTradeDelivery>
      <a:SpecifiedLineTradeSettlement>
        <a:BillingSpecifiedPeriod><a:StartDateTime><u:DateTimeString>20240401</u:DateTimeString></a:StartDateTime><a:EndDateTime><u:DateTimeString>20241231</u:DateTimeString></a:EndDateTime></a:BillingSpecifiedPeriod>
        <a:SpecifiedTradeSettlementLineMonetarySummation><a:LineTotalAmount>85.50</a:LineTotalAmount></a:SpecifiedTradeSettlementLineMonetarySummation>
      </a:SpecifiedLineTradeSettlement>
    </a:IncludedSupplyChainTradeLineItem>
    <a:ApplicableHeaderTradeSettlement>
      <a:InvoiceCurrencyCode>EUR</a:InvoiceCurrencyCode>
      <a:SpecifiedTradeAllowanceCharge><a:ChargeIndicator><u:Indicator>false</u:Indicator></a:ChargeIndicator><a:ActualAmount>50.00</a:ActualAmount><a:Reason>Treuebonus</a:Reason></a:SpecifiedTradeAllowanceCharge>
      <a:SpecifiedTradeSettlementHeaderMonetarySummation>
        <a:TaxBasisTotalAmount>1806.86</a:TaxBasisTotalAmount><a:TaxTotalAmount>343.30</a:TaxTotalAmount><a:GrandTotalAmount>2150.16</a:GrandTotalAmount>
        <a:TotalPrepaidAmount>2250.00</a:TotalPrepaidAmount><a:DuePayableAmount>-99.84</a:DuePayableAmount>
      </a:SpecifiedTradeSettlementHeaderMonetarySummation>
    </a:ApplicableHeaderTradeSettlement>
  </SupplyChainTradeTransaction>
</CrossIndustryInvoice>
