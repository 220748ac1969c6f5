"""Labels, messages, order texts and numbers in each of a rule set's languages."""
