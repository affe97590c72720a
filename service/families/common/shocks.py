"""Released names, which now live in `service._modelling.shocks`."""

from service._modelling.shocks import BASELINE_PARTS as BASELINE_PARTS
from service._modelling.shocks import MOST_HORIZON as MOST_HORIZON
from service._modelling.shocks import MOST_VARIABLES as MOST_VARIABLES
from service._modelling.shocks import Draws as Draws
from service._modelling.shocks import Horizon as Horizon
from service._modelling.shocks import Recursive as Recursive
from service._modelling.shocks import Scale as Scale
from service._modelling.shocks import Scaled as Scaled
from service._modelling.shocks import Structural as Structural
from service._modelling.shocks import listed as listed
from service._modelling.shocks import require_moved as require_moved
from service._modelling.shocks import require_shocks as require_shocks
