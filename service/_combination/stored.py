"""A combination's run, read back."""

import numpy as np

from service._combination.market import Market
from service._combination.spec import CombinationSpec
from service._levels.record import Record
from service._modelling.run import Fitted
from service.data.table import Table


def table_of(run: Fitted[CombinationSpec]) -> Table:
    return Record.stored(run.arrays).table


def market_of(run: Fitted[CombinationSpec]) -> Market:
    return Market.at(run.spec, table_of(run), np.datetime64(str(run.arrays["origin"])))


def unit_of(run: Fitted[CombinationSpec]) -> str:
    price = run.spec.price.variable
    return price._unit_given(table_of(run).units) or price.formula
