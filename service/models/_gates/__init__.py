"""What a model's gates may name, and a person's word that overrides them."""

__all__ = ["acceptance", "data_ages", "gate_names"]
