"""How sure the estimates of an equilibrium model are."""

__all__ = ["replicas"]
