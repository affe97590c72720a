"""The competitive storage model of a commodity's price and stocks."""
