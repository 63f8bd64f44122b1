"""`hmm-mlp`: written dates by hidden Markov models and perceptrons, after Morita et al."""
