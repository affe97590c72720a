"""One spec under several variations, side by side."""
