"""Teaching a new bank: drawing its fields on one cheque, and trying them on many."""
