"""The two back ends that draw a chart, and their axes."""
