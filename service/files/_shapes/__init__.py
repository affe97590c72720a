"""From a grid of any shape to one whose dates run down."""
