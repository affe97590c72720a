"""Released names, which now live in `service._var.options.inference`."""

from service._var.options.inference import Bayes as Bayes
from service._var.options.inference import Bootstrap as Bootstrap
from service._var.options.inference import ConjugatePrior as ConjugatePrior
from service._var.options.inference import FlatPrior as FlatPrior
from service._var.options.inference import Inference as Inference
from service._var.options.inference import Matrix as Matrix
from service._var.options.inference import MinnesotaPrior as MinnesotaPrior
from service._var.options.inference import Ols as Ols
from service._var.options.inference import OwnLag as OwnLag
from service._var.options.inference import Pandemic as Pandemic
from service._var.options.inference import Robust as Robust
from service._var.options.inference import Search as Search
from service._var.options.inference import Tightness as Tightness
from service._var.options.inference import Volatility as Volatility
