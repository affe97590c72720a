"""Released names, of forecasts and scenarios."""

from service._forecasting.forecast import FEWEST_PATHS as FEWEST_PATHS
from service._forecasting.forecast import MOST_CONDITIONS as MOST_CONDITIONS
from service._forecasting.forecast import MOST_PATHS as MOST_PATHS
from service._forecasting.scenario import IMPLAUSIBLE as IMPLAUSIBLE
from service._forecasting.scenario import WILD_SPREAD as WILD_SPREAD
from service.families.svar._compat import forecast as forecast
from service.families.svar._compat import scenario as scenario
