"""The world oil market of Bornstein, Krusell and Rebelo (2021)."""
