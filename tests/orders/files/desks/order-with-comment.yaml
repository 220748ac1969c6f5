# All of these run at 120 °C
- {description: 25 AT10/1200, qty: 2}
- {description: 16 T5/455, qty: 4}
