"""Released names, which now live in `service._forecasting.scenarios`."""

from service._forecasting.scenarios import FEWEST_PATHS as FEWEST_PATHS
from service._forecasting.scenarios import IMPLAUSIBLE as IMPLAUSIBLE
from service._forecasting.scenarios import MOST_CONDITIONS as MOST_CONDITIONS
from service._forecasting.scenarios import MOST_PATHS as MOST_PATHS
from service._forecasting.scenarios import WILD_SPREAD as WILD_SPREAD
from service._forecasting.scenarios import forecast as forecast
from service._forecasting.scenarios import scenario as scenario
