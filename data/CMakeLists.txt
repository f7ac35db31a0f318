# The program that makes the samples.
