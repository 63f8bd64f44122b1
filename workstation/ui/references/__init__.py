"""All the examples of one word or digit at a glance, to be checked and relabelled."""
