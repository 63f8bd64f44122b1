"""`hmm-mlp`: written dates by hidden Markov models and perceptrons."""
