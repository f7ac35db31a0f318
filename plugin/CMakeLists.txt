# The plugin layer.
