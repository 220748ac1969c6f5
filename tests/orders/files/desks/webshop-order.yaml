order: WS-20931
customer: {name: Food & Flight Catering, town: Leeds}
delivery: week 12
lines:
  - {sku: "00451", description: 25 AT10/1200, qty: 2, note: urgent}
  - {sku: "00452", description: 16 T5/455, qty: 4, options: {cord: stainless}}
