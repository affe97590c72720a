"""Released names, which now live in `service._modelling.spec_parts`."""

from service._modelling.spec_parts import Hac as Hac
from service._modelling.spec_parts import PointEstimate as PointEstimate
