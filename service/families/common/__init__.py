"""Parts of specs, and their meaning, that several kinds of model share."""
