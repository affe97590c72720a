"""Field-level estimates: regressions with fixed effects and instruments, and the investment lag."""

from service.families.family import Family
from service.families.panel.estimation import check, estimate
from service.families.panel.spec import PanelSpec

FAMILY = Family(PanelSpec, check, estimate, lambda spec: {})
