<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up, and cut down to the terms that the reader uses. -->
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
  xmlns:a="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
  xmlns:b="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <b:IssueDate>2025-01-20</b:IssueDate>
  <b:DocumentCurrencyCode>EUR</b:DocumentCurrencyCode>
  <a:AllowanceCharge><b:ChargeIndicator>false</b:ChargeIndicator><b:AllowanceChargeReason>Treuebonus</b:AllowanceChargeReason><b:Amount>50</b:Amount></a:AllowanceCharge>
  <a:TaxTotal><b:TaxAmount>343.30</b:TaxAmount></a:TaxTotal>
  <a:LegalMonetaryTotal>
    <b:TaxExclusiveAmount>1806.86</b:TaxExclusiveAmount><b:TaxInclusiveAmount>2150.16</b:TaxInclusiveAmount>
    <b:PrepaidAmount>2250</b:PrepaidAmount><b:PayableAmount>-99.84</b:PayableAmount>
  </a:LegalMonetaryTotal>
  <a:InvoiceLine>
    <b:InvoicedQuantity unitCode="KWH">11000</b:InvoicedQuantity><b:LineExtensionAmount>1298.00</b:LineExtensionAmount>
    <a:InvoicePeriod><b:StartDate>2024-04-01</b:StartDate><b:EndDate>2024-12-31</b:EndDate></a:InvoicePeriod>
    <a:Item><b:Name>Arbeitspreis Fernwärme</b:Name></a:Item>
    <a:Price><b:PriceAmount>11.80</b:PriceAmount><b:BaseQuantity unitCode="KWH">100</b:BaseQuantity></a:Price>
  </a:InvoiceLine>
  <a:InvoiceLine>
    <b:InvoicedQuantity unitCode="DAY">275</b:InvoicedQuantity><b:LineExtensionAmount>473.36</b:LineExtensionAmount>
    <a:InvoicePeriod><b:StartDate>2024-04-01</b:StartDate><b:EndDate>2024-12-31</b:EndDate></a:InvoicePeriod>
    <a:Item><b:Name>Leistungspreis 15 kW</b:Name></a:Item>
    <a:Price><b:PriceAmount>42.00</b:PriceAmount><b:BaseQuantity unitCode="DAY">366</b:BaseQuantity></a:Price>
  </a:InvoiceLine>
  <a:InvoiceLine>
    <b:InvoicedQuantity unitCode="MON">9</b:InvoicedQuantity><b:LineExtensionAmount>85.5</b:LineExtensionAmount>
    <a:InvoicePeriod><b:StartDate>2024-04-01</b:StartDate><b:EndDate>2024-12-31</b:EndDate></a:InvoicePeriod>
    <a:Item><b:Name>Messpreis Zähler-Nr. 70012345</b:Name></a:Item>
    <a:Price><b:PriceAmount>9.50</b:PriceAmount></a:Price>
  </a:InvoiceLine>
</Invoice>
