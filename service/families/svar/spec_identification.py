"""Released names, which now live in `service._var.options.identification`."""

from service._var.options.identification import AnyRestriction as AnyRestriction
from service._var.options.identification import Bounded as Bounded
from service._var.options.identification import BoundRestriction as BoundRestriction
from service._var.options.identification import Cell as Cell
from service._var.options.identification import ElasticityRestriction as ElasticityRestriction
from service._var.options.identification import Heteroskedasticity as Heteroskedasticity
from service._var.options.identification import Identification as Identification
from service._var.options.identification import LongRun as LongRun
from service._var.options.identification import MaxShare as MaxShare
from service._var.options.identification import NarrativeContribution as NarrativeContribution
from service._var.options.identification import NarrativeSign as NarrativeSign
from service._var.options.identification import OnResponse as OnResponse
from service._var.options.identification import OnResponses as OnResponses
from service._var.options.identification import Restrictions as Restrictions
from service._var.options.identification import SignRestriction as SignRestriction
from service._var.options.identification import Weighted as Weighted
from service._var.options.identification import ZeroRestriction as ZeroRestriction
