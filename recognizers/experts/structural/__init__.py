"""The four structural readers of Italian amounts, after Dimauro et al.

Each cuts the writing into its own units, and says what every run of units costs as every letter.
The dictionary, the search under the grammar and the reference words are common to them.
"""
