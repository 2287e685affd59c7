package einvoice

import (
	"cmp"
	"strings"
)

// invoice has the terms of EN 16931 that a check needs, still as text.
type invoice struct {
	seller, issued, currency string
	days                     days
	lines                    []line
	// adjustments are allowances and charges on the whole invoice.
	adjustments                             []adjustment
	net, vat, gross, prepaid, rounding, due string
	// typeCode is of UNTDID 1001.
	typeCode string
}

type days struct{ from, to string }

type quantity struct {
	Value string `xml:",chardata"`
	Unit  string `xml:"unitCode,attr"`
}

type line struct {
	name, note, price, net, rate string
	days                         days
	quantity, base               quantity
	isAdjusted                   bool
}

type adjustment struct{ isCharge, reason, amount, rate string }

type ublPeriod struct {
	From string `xml:"StartDate"`
	To   string `xml:"EndDate"`
}

type ublLine struct {
	Name        string     `xml:"Item>Name"`
	Description string     `xml:"Item>Description"`
	Note        string     `xml:"Note"`
	Quantity    quantity   `xml:"InvoicedQuantity"`
	Net         string     `xml:"LineExtensionAmount"`
	Period      ublPeriod  `xml:"InvoicePeriod"`
	Rate        string     `xml:"Item>ClassifiedTaxCategory>Percent"`
	Price       string     `xml:"Price>PriceAmount"`
	Base        quantity   `xml:"Price>BaseQuantity"`
	Adjustments []struct{} `xml:"AllowanceCharge"`
}

// ubl is an Invoice or a CreditNote.
type ubl struct {
	Issued      string    `xml:"IssueDate"`
	Type        string    `xml:"InvoiceTypeCode"`
	CreditType  string    `xml:"CreditNoteTypeCode"`
	Currency    string    `xml:"DocumentCurrencyCode"`
	Period      ublPeriod `xml:"InvoicePeriod"`
	Seller      string    `xml:"AccountingSupplierParty>Party>PartyLegalEntity>RegistrationName"`
	Trading     string    `xml:"AccountingSupplierParty>Party>PartyName>Name"`
	Adjustments []struct {
		IsCharge string `xml:"ChargeIndicator"`
		Reason   string `xml:"AllowanceChargeReason"`
		Amount   string `xml:"Amount"`
		Rate     string `xml:"TaxCategory>Percent"`
	} `xml:"AllowanceCharge"`
	Taxes    []string  `xml:"TaxTotal>TaxAmount"`
	Net      string    `xml:"LegalMonetaryTotal>TaxExclusiveAmount"`
	Gross    string    `xml:"LegalMonetaryTotal>TaxInclusiveAmount"`
	Prepaid  string    `xml:"LegalMonetaryTotal>PrepaidAmount"`
	Rounding string    `xml:"LegalMonetaryTotal>PayableRoundingAmount"`
	Due      string    `xml:"LegalMonetaryTotal>PayableAmount"`
	Lines    []ublLine `xml:"InvoiceLine"`
}

func (u ubl) invoice() invoice {
	in := invoice{
		seller: u.Seller + "\n" + u.Trading, issued: u.Issued, currency: u.Currency, days: days{u.Period.From, u.Period.To},
		net: u.Net, vat: cmp.Or(u.Taxes...), gross: u.Gross, prepaid: u.Prepaid, rounding: u.Rounding, due: u.Due,
		typeCode: cmp.Or(u.Type, u.CreditType),
	}
	for _, l := range u.Lines {
		in.lines = append(in.lines, line{
			name: l.Name, note: l.Note + " " + l.Description, price: l.Price, net: l.Net, rate: l.Rate,
			days: days{l.Period.From, l.Period.To}, quantity: l.Quantity, base: l.Base,
			isAdjusted: len(l.Adjustments) > 0,
		})
	}
	for _, a := range u.Adjustments {
		in.adjustments = append(in.adjustments, adjustment{a.IsCharge, a.Reason, a.Amount, a.Rate})
	}
	return in
}

type ciiPeriod struct {
	From string `xml:"StartDateTime>DateTimeString"`
	To   string `xml:"EndDateTime>DateTimeString"`
}

// cii is a CrossIndustryInvoice, as in ZUGFeRD 2 and Factur-X.
type cii struct {
	Issued string `xml:"ExchangedDocument>IssueDateTime>DateTimeString"`
	Type   string `xml:"ExchangedDocument>TypeCode"`
	Seller string `xml:"SupplyChainTradeTransaction>ApplicableHeaderTradeAgreement>SellerTradeParty>Name"`
	Lines  []struct {
		Name        string     `xml:"SpecifiedTradeProduct>Name"`
		Description string     `xml:"SpecifiedTradeProduct>Description"`
		Subtype     string     `xml:"AssociatedDocumentLineDocument>LineStatusReasonCode"`
		Notes       []string   `xml:"AssociatedDocumentLineDocument>IncludedNote>Content"`
		Price       string     `xml:"SpecifiedLineTradeAgreement>NetPriceProductTradePrice>ChargeAmount"`
		Base        quantity   `xml:"SpecifiedLineTradeAgreement>NetPriceProductTradePrice>BasisQuantity"`
		Quantity    quantity   `xml:"SpecifiedLineTradeDelivery>BilledQuantity"`
		Rate        string     `xml:"SpecifiedLineTradeSettlement>ApplicableTradeTax>RateApplicablePercent"`
		Period      ciiPeriod  `xml:"SpecifiedLineTradeSettlement>BillingSpecifiedPeriod"`
		Net         string     `xml:"SpecifiedLineTradeSettlement>SpecifiedTradeSettlementLineMonetarySummation>LineTotalAmount"`
		Adjustments []struct{} `xml:"SpecifiedLineTradeSettlement>SpecifiedTradeAllowanceCharge"`
	} `xml:"SupplyChainTradeTransaction>IncludedSupplyChainTradeLineItem"`
	Settlement struct {
		Currency    string    `xml:"InvoiceCurrencyCode"`
		Period      ciiPeriod `xml:"BillingSpecifiedPeriod"`
		Adjustments []struct {
			IsCharge string `xml:"ChargeIndicator>Indicator"`
			Reason   string `xml:"Reason"`
			Amount   string `xml:"ActualAmount"`
			Rate     string `xml:"CategoryTradeTax>RateApplicablePercent"`
		} `xml:"SpecifiedTradeAllowanceCharge"`
		Sums struct {
			Net      string   `xml:"TaxBasisTotalAmount"`
			Taxes    []string `xml:"TaxTotalAmount"`
			Gross    string   `xml:"GrandTotalAmount"`
			Prepaid  string   `xml:"TotalPrepaidAmount"`
			Rounding string   `xml:"RoundingAmount"`
			Due      string   `xml:"DuePayableAmount"`
		} `xml:"SpecifiedTradeSettlementHeaderMonetarySummation"`
	} `xml:"SupplyChainTradeTransaction>ApplicableHeaderTradeSettlement"`
}

func (c cii) invoice() invoice {
	s := c.Settlement
	in := invoice{
		seller: c.Seller, issued: c.Issued, currency: s.Currency, days: days{s.Period.From, s.Period.To},
		net: s.Sums.Net, vat: cmp.Or(s.Sums.Taxes...), gross: s.Sums.Gross, prepaid: s.Sums.Prepaid, rounding: s.Sums.Rounding, due: s.Sums.Due,
		typeCode: c.Type,
	}
	for _, l := range c.Lines {
		// In the profile EXTENDED only a line of the subtype DETAIL, or of none, counts towards the total.
		if subtype := strings.TrimSpace(l.Subtype); subtype == "GROUP" || subtype == "INFORMATION" {
			continue
		}
		in.lines = append(in.lines, line{
			name: l.Name, note: strings.Join(append(l.Notes, l.Description), " "), price: l.Price, net: l.Net, rate: l.Rate,
			days: days{l.Period.From, l.Period.To}, quantity: l.Quantity, base: l.Base, isAdjusted: len(l.Adjustments) > 0,
		})
	}
	for _, a := range s.Adjustments {
		in.adjustments = append(in.adjustments, adjustment{a.IsCharge, a.Reason, a.Amount, a.Rate})
	}
	return in
}
