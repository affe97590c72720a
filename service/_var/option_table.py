"""What each of a VAR's options needs, offers and rules out.

Refusals, advice and the manual's table of combinations all come from here.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto


class Capability(Enum):
    POSTERIOR = auto()
    STATED_EQUATIONS = auto()
    REDUCED_FORM_FIRST = auto()
    KNOWN_SCALES = auto()
    INDEPENDENT_DRAWS = auto()
    ACCEPT_REJECT = auto()
    UNWEIGHTED_ROTATIONS = auto()
    DATED_SHOCKS = auto()
    PAIRED_ROWS = auto()
    TWO_COVARIANCES = auto()
    SHOCKS_BY_SIDE = auto()
    DIFFUSE_REGRESSORS = auto()
    LEAST_SQUARES = auto()
    PLAIN_REDUCED_FORM = auto()


@dataclass(frozen=True)
class Need:
    reason: str
    code: str | None = None
    """Of the refusal, where that comes once the data are known. Otherwise the spec is invalid."""


@dataclass(frozen=True)
class Option:
    """A capability that some option `offers` is there only with it. Any other is there unless an
    option `denies` it."""

    path: str
    """Of its field in a spec."""
    value: str | None = None
    """That the field has. Without one, it is on whenever the field is not empty."""
    within: str | None = None
    """The option that has this field."""
    needs: Mapping[Capability, Need] = field(default_factory=dict)
    offers: tuple[Capability, ...] = ()
    denies: tuple[Capability, ...] = ()
    excludes: Mapping[str, Need] = field(default_factory=dict)
    """Options that it rules out by name, where no capability says why."""

    @property
    def words(self) -> str:
        return f"{self.path} {self.value}" if self.value else self.path


C = Capability
_METHOD, _INFERENCE, _PRIOR = "identification.method", "inference.method", "inference.prior.type"
_FROM_RESIDUALS = Need(
    "an instrument or a regime is weighed and tested on least-squares residuals",
    "too_few_observations",
)
_PAIRED = Need(
    "the wild bootstrap is invalid with an instrument or regimes, as it does not reproduce the "
    "sampling error of the moments that identify the shock (Jentsch and Lunsford 2019)"
)
_OF_AN_INSTRUMENT = {
    C.PAIRED_ROWS: _PAIRED,
    C.LEAST_SQUARES: _FROM_RESIDUALS,
}
_ON_THE_REDUCED_FORM = {C.REDUCED_FORM_FIRST: Need("that prior is on the reduced form")}
_NO_ROTATIONS = Need("equations draw no rotations, as their priors are stated")

OPTIONS = {
    "recursive": Option(_METHOD, "recursive"),
    "long_run": Option(_METHOD, "long_run", denies=(C.SHOCKS_BY_SIDE,)),
    "max_share": Option(_METHOD, "max_share", denies=(C.SHOCKS_BY_SIDE,)),
    "restrictions": Option(_METHOD, "restrictions"),
    "zeros": Option("identification.zeros", within="restrictions"),
    "narrative": Option(
        "identification.narrative",
        within="restrictions",
        needs={
            C.DATED_SHOCKS: Need("narratives speak of dated shocks, which a bootstrap shuffles"),
        },
        denies=(C.UNWEIGHTED_ROTATIONS,),
    ),
    "instrumented": Option(
        "identification.instrumented",
        within="restrictions",
        needs=_OF_AN_INSTRUMENT,
        denies=(C.UNWEIGHTED_ROTATIONS, C.SHOCKS_BY_SIDE),
    ),
    "slice": Option(
        "identification.sampler",
        "slice",
        within="restrictions",
        needs={
            C.POSTERIOR: Need("its chains sample a posterior", "invalid_spec"),
            C.UNWEIGHTED_ROTATIONS: Need(
                "narratives need weights, and an instrumented shock is drawn apart", "invalid_spec"
            ),
        },
        denies=(C.ACCEPT_REJECT,),
    ),
    "instrument": Option(_METHOD, "instrument", needs=_OF_AN_INSTRUMENT),
    "heteroskedasticity": Option(
        _METHOD,
        "heteroskedasticity",
        needs={
            C.TWO_COVARIANCES: Need("the posterior assumes one covariance for all dates"),
            C.PAIRED_ROWS: _PAIRED,
            C.LEAST_SQUARES: _FROM_RESIDUALS,
        },
        denies=(C.SHOCKS_BY_SIDE,),
    ),
    "equations": Option(
        _METHOD,
        "equations",
        needs={
            C.POSTERIOR: Need("only the priors identify its parameters"),
            C.LEAST_SQUARES: Need(
                "its prior's scales come from regressions", "too_few_observations"
            ),
        },
        offers=(C.STATED_EQUATIONS,),
        denies=(C.REDUCED_FORM_FIRST,),
    ),
    "exogenous_block": Option(
        "exogenous_block",
        needs={
            C.PLAIN_REDUCED_FORM: Need("its two regressions are those of an ordinary VAR"),
            C.SHOCKS_BY_SIDE: Need("that identification would mix outside and home shocks"),
            C.REDUCED_FORM_FIRST: Need("the prior on the equations' lags has no exact zeros"),
            C.INDEPENDENT_DRAWS: Need("the chains of the scales draw all equations' lags freely"),
            C.ACCEPT_REJECT: Need("the slice sampler moves all equations' lags freely"),
            C.DIFFUSE_REGRESSORS: Need("a stated prior is for one regression, and it has two"),
            C.LEAST_SQUARES: Need("it is tested by least squares", "too_few_observations"),
        },
        denies=(C.PLAIN_REDUCED_FORM,),
    ),
    "cointegration": Option(
        "cointegration",
        needs={
            C.PLAIN_REDUCED_FORM: Need("its reduced-rank regression is that of an ordinary VAR"),
            C.REDUCED_FORM_FIRST: Need("the prior on the equations' lags has no unit roots"),
            C.ACCEPT_REJECT: Need("the slice sampler moves the lags off their unit roots"),
            C.LEAST_SQUARES: Need("its relations come from least squares", "too_few_observations"),
        },
        denies=(C.PLAIN_REDUCED_FORM,),
        excludes={
            **dict.fromkeys(
                ("minnesota", "normal_inverse_wishart"),
                Need("that prior is on lags in levels, whose sum the relations restrict"),
            ),
            **dict.fromkeys(
                ("pandemic", "volatility"), Need("its relations are estimated at one variance")
            ),
            "bias_correction": Need("shifting the lags would undo their unit roots"),
        },
    ),
    "bayes": Option(_INFERENCE, "bayes", offers=(C.POSTERIOR,), denies=(C.TWO_COVARIANCES,)),
    "flat": Option(_PRIOR, "flat", "bayes", _ON_THE_REDUCED_FORM),
    "minnesota": Option(_PRIOR, "minnesota", "bayes", _ON_THE_REDUCED_FORM),
    "normal_inverse_wishart": Option(
        _PRIOR,
        "normal_inverse_wishart",
        "bayes",
        _ON_THE_REDUCED_FORM,
        denies=(C.DIFFUSE_REGRESSORS,),
    ),
    "structural": Option(
        _PRIOR, "structural", "bayes", {C.STATED_EQUATIONS: Need("it is a prior on equations")}
    ),
    "weights": Option(
        "inference.weights",
        within="bayes",
        needs={
            C.STATED_EQUATIONS: Need("only their posterior weighs its rows"),
            C.KNOWN_SCALES: Need("both set how much a row counts"),
        },
    ),
    "pandemic": Option(
        "inference.pandemic",
        within="bayes",
        needs={
            C.KNOWN_SCALES: Need("both scale the same shocks"),
            C.REDUCED_FORM_FIRST: Need("its scales are chosen with the reduced form"),
        },
    ),
    "volatility": Option(
        "inference.volatility",
        within="bayes",
        needs={
            C.DIFFUSE_REGRESSORS: Need(
                "the scales drift without end unless it is known which regressors are diffuse"
            )
        },
        denies=(C.KNOWN_SCALES, C.INDEPENDENT_DRAWS),
    ),
    "drift": Option(
        "inference.drift",
        within="bayes",
        excludes=dict.fromkeys(
            (
                *("long_run", "max_share", "narrative", "instrumented", "slice", "instrument"),
                *("heteroskedasticity", "equations", "minnesota", "normal_inverse_wishart"),
                *("pandemic", "volatility", "robust"),
            ),
            Need(
                "it has its own priors and volatilities, and identifies each date's shocks by an "
                "order or by signs alone"
            ),
        ),
        needs={
            C.PLAIN_REDUCED_FORM: Need("its sampler draws an unrestricted VAR on whole rows"),
        },
        denies=(C.PLAIN_REDUCED_FORM,),
    ),
    "robust": Option(
        "inference.robust",
        within="bayes",
        needs={
            C.REDUCED_FORM_FIRST: _NO_ROTATIONS,
            C.INDEPENDENT_DRAWS: Need("robust bands need independent draws"),
            C.ACCEPT_REJECT: Need("robust bands need accept-reject", "invalid_spec"),
        },
    ),
    "rotations": Option(
        "inference.rotations",
        needs={
            C.REDUCED_FORM_FIRST: _NO_ROTATIONS,
            C.ACCEPT_REJECT: Need("it asks for accept-reject", "invalid_spec"),
        },
    ),
    "missing": Option(
        "sample.missing",
        needs={
            C.POSTERIOR: Need("missing values, and those under `covers`, come from a posterior"),
            C.PLAIN_REDUCED_FORM: Need("missing values are drawn from a plain VAR"),
            C.LEAST_SQUARES: Need("the chains need more rows", "too_few_observations"),
        },
        denies=(C.PLAIN_REDUCED_FORM,),
        excludes=dict.fromkeys(
            (
                *("narrative", "instrumented", "slice", "instrument", "heteroskedasticity"),
                *("equations", "pandemic", "volatility", "robust"),
            ),
            Need(
                "that takes one complete dataset, and with gaps or `covers` each draw has its own"
            ),
        ),
    ),
    "bootstrap": Option(_INFERENCE, "bootstrap", denies=(C.DATED_SHOCKS,)),
    "moving_block": Option("inference.scheme", "moving_block", "bootstrap"),
    "wild": Option("inference.scheme", "wild", "bootstrap", denies=(C.PAIRED_ROWS,)),
    "bias_correction": Option("inference.bias_correction", within="bootstrap"),
    "ols": Option(_INFERENCE, "ols"),
    "wide": Option("more regressors than rows", denies=(C.LEAST_SQUARES,)),
}
"""`wide` is no field: the data switch it on."""

SETTABLE = (
    *("bayes", "bootstrap", "ols", "flat", "minnesota", "structural"),
    *("weights", "pandemic", "volatility", "moving_block", "wild"),
)
"""The options that advice may switch on, since they leave the shocks' meaning alone."""
STAND_INS = {
    "volatility": ("pandemic", "weights"),
    "pandemic": ("weights",),
    "weights": ("volatility",),
}
"""By option, others that serve the same end."""
