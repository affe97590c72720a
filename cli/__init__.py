"""The `shockwell` command."""
