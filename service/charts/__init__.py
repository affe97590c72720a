"""Results as pictures. Importing this package's other modules imports matplotlib."""
