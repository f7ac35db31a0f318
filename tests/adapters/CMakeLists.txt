# The adapters layer.
