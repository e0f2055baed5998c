"""A multistate cohort-component projection in five-year steps.

A population has the axes [region, sex, age, education]: sex is male then female, and age is in
five-year groups with an open last group. Rates have a leading axis for the step.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Index = NDArray[np.int64]

STEP_YEARS = 5
MALE, FEMALE = 0, 1
COMPONENTS = (
    *("births", "deaths", "in_migrants", "out_migrants"),
    *("international_migrants", "reclassified"),
)


@dataclass(frozen=True)
class Migration:
    """`rates` is [sex, age at the end, origin, destination].

    `factor` scales them, as [step, origin, sex, education].
    """

    rates: Array
    factor: Array | None = None
    newborns_move: bool = True


@dataclass(frozen=True)
class NetMigration:
    """`log_ratios` is [region, sex, age at the end], and its `factor` is [step, region, sex].

    It sums to zero over the regions that have the same number in `countries`.
    """

    log_ratios: Array
    factor: Array
    countries: Index


@dataclass(frozen=True)
class International:
    """`net` is [step, region, sex], in people a step; `schedule` is relative rates by age.

    `origin` is the age structure that arrivals are drawn from. Without it, the residents' serves.
    """

    net: Array
    schedule: Array
    origin: Array | None = None


@dataclass(frozen=True)
class Reclassification:
    """Pairs of regions. The share that turns urban in a step is

    factor * (gap + scale * exp(slope * rural share)), so a fixed share is a gap with a scale of 0.
    `factor` is [step, pair].
    """

    rural: Index
    urban: Index
    gap: Array
    scale: Array
    slope: Array
    factor: Array | None = None


@dataclass(frozen=True)
class Rates:
    """An education axis of length 1 applies to every level."""

    survival: Array  # [step, region, sex, age at the start, education]
    birth_survival: Array  # [step, region, sex]
    fertility: Array  # [step, region, age, education], births per woman a year
    boys_per_girl: Array  # [step, region]
    # [step, region, sex, age at the end, level - 1], for as many ages as progress: the share that
    # has each level among those with at least the one below.
    progression: Array | None = None
    migration: Migration | None = None
    international: International | None = None
    reclassification: Reclassification | None = None
    national_tfr: Array | None = None  # [step]; NaN leaves a step unscaled
    factor_after_scaling: Array | None = None  # [step, region], on fertility
    net_migration: NetMigration | None = None


@dataclass(frozen=True)
class Projection:
    population: Array  # [step + 1, region, sex, age, education]
    components: dict[str, Array]  # each [step, region, sex]
    births_by_age: Array  # [step, region, age of mother]
    fertility_scale: Array  # [step]


def project(base: Array, rates: Rates) -> Projection:
    """Carry `base` [region, sex, age, education] through every step of the rates."""
    steps = len(rates.survival)
    population = np.empty((steps + 1, *base.shape))
    population[0] = base
    result = Projection(
        population,
        {name: np.zeros((steps, *base.shape[:2])) for name in COMPONENTS},
        np.zeros((steps, len(base), base.shape[2])),
        np.ones(steps),
    )
    leaving = None if rates.migration is None else rates.migration.rates.sum(axis=-1)
    for step in range(steps):
        population[step + 1] = _step(population[step], rates, leaving, step, result)
    return result


def _step(
    start: Array, rates: Rates, leaving: Array | None, step: int, result: Projection
) -> Array:
    account = {name: values[step] for name, values in result.components.items()}

    def move(people: Array, ages: slice) -> None:
        if rates.migration is not None and leaving is not None:
            factor = rates.migration.factor
            arrivals, departures = migrate(
                people[:, :, ages],
                rates.migration.rates[:, ages],
                leaving[:, ages],
                np.ones((*start.shape[:2], 1)) if factor is None else factor[step],
            )
            people[:, :, ages] = (people[:, :, ages] - departures).clip(0) + arrivals
            account["in_migrants"] += _total(arrivals)
            account["out_migrants"] += _total(departures)
        if rates.net_migration is not None:
            scaled = rates.net_migration.log_ratios * rates.net_migration.factor[step, ..., None]
            net = shift_shares(
                people[:, :, ages], np.exp(scaled[:, :, ages]), rates.net_migration.countries
            )
            people[:, :, ages] += net
            by_age = net.sum(axis=3)
            account["in_migrants"] += by_age.clip(min=0).sum(axis=2)
            account["out_migrants"] -= by_age.clip(max=0).sum(axis=2)

    people = grow_older(start * rates.survival[step])
    account["deaths"] += _total(start) - _total(people)
    if rates.progression is not None:
        progress(people, rates.progression[step])
    move(people, slice(1, None))
    if (abroad := rates.international) is not None:
        net = from_abroad(people, abroad.net[step], abroad.schedule, abroad.origin)
        people += net
        account["international_migrants"] += _total(net)

    women = (start[:, FEMALE] + people[:, FEMALE]) / 2
    births = bear_children(women, rates.fertility[step])
    if rates.national_tfr is not None and not np.isnan(rates.national_tfr[step]):
        result.fertility_scale[step] = scale_to_tfr(births, women, rates.national_tfr[step])
        births *= result.fertility_scale[step]
    if rates.factor_after_scaling is not None:
        births *= rates.factor_after_scaling[step, :, None]
    result.births_by_age[step] = births
    account["births"] += split_by_sex(births.sum(axis=1), rates.boys_per_girl[step])
    people[:, :, 0, 0] = account["births"] * rates.birth_survival[step]
    account["deaths"] += account["births"] - people[:, :, 0, 0]
    if rates.migration is None or rates.migration.newborns_move:
        move(people, slice(0, 1))

    if rates.reclassification is not None:
        change = reclassify(people, rates.reclassification, step)
        people += change
        account["reclassified"] += _total(change)
    return people


def _total(people: Array) -> Array:
    return people.sum(axis=(2, 3))


def _share(part: Array, whole: Array) -> Array:
    return np.divide(part, whole, np.zeros(np.broadcast(part, whole).shape), where=whole > 0)


def grow_older(survivors: Array) -> Array:
    """Move a population [region, sex, age, education] up one age group."""
    older = np.zeros_like(survivors)
    older[:, :, 1:] = survivors[:, :, :-1]
    older[:, :, -1] += survivors[:, :, -1]
    return older


def progress(people: Array, ratios: Array) -> None:
    """Raise each progression ratio to its target, in place. Nobody loses a level.

    `people` is [region, sex, age, education], and `ratios` is [region, sex, age, level - 1].
    """
    young = people[:, :, : ratios.shape[2]]
    for level in range(1, people.shape[3]):
        above = young[..., level:].sum(axis=-1)
        wanted = ratios[..., level - 1] * (above + young[..., level - 1]) - above
        moving = np.clip(wanted, 0, young[..., level - 1])
        young[..., level - 1] -= moving
        young[..., level] += moving


def migrate(people: Array, rates: Array, leaving: Array, factor: Array) -> tuple[Array, Array]:
    """Arrivals and departures, each like `people`: [region, sex, age, education].

    `rates` is [sex, age, origin, destination], and `leaving` is its sum over destinations. `factor`
    is [origin, sex, education], and stops where everyone would leave.
    """
    by_age = people.transpose(1, 2, 0, 3)
    most = _share(np.ones(1), leaving)[..., None]
    exposed = by_age * np.minimum(factor.swapaxes(0, 1)[:, None], most)
    arrivals = rates.swapaxes(-1, -2) @ exposed
    return arrivals.transpose(2, 0, 1, 3), (exposed * leaving[..., None]).transpose(2, 0, 1, 3)


def shift_shares(people: Array, ratios: Array, countries: Index) -> Array:
    """Net migrants that change the regions' shares of their `countries` [region] by these ratios.

    `people` and the result are [region, sex, age, education], and `ratios` is [region, sex, age].
    """
    wanted = people * ratios[..., None]
    for country in np.unique(countries):
        within = countries == country
        wanted[within] *= _share(people[within].sum(axis=0), wanted[within].sum(axis=0))
    return wanted - people


def from_abroad(people: Array, net: Array, schedule: Array, origin: Array | None = None) -> Array:
    """Net migrants [region, sex], spread like `people` over [region, sex, age, education].

    `schedule` and `origin` are [age]. Migrants take the education of residents, and no more leave
    than there are.
    """
    weights = people * schedule[:, None]
    if origin is not None:
        of_age = people.sum(axis=3, keepdims=True)
        education = _share(people, of_age)
        education[:, :, 1:, :1] += of_age[:, :, 1:] == 0  # the youngest are not yet born
        weights = np.where(
            net[..., None, None] > 0, education * (origin * schedule)[:, None], weights
        )
    return np.maximum(weights * _share(net, _total(weights))[..., None, None], -people)


def bear_children(women: Array, fertility: Array) -> Array:
    """Births in the step [region, age], from women and rates [region, age, education]."""
    return STEP_YEARS * (women * fertility).sum(axis=-1)


def scale_to_tfr(births: Array, women: Array, target: float) -> float:
    """The one factor on all rates that gives all regions together the target TFR.

    `births` is [region, age], and `women` is [region, age, education].
    """
    tfr = _share(births.sum(axis=0), women.sum(axis=(0, 2))).sum()
    return float(target / tfr) if tfr > 0 else 1.0


def split_by_sex(births: Array, boys_per_girl: Array) -> Array:
    """[region, sex] from births and ratios [region]."""
    girls = births / (1 + boys_per_girl)
    return np.column_stack([births - girls, girls])


def reclassify(people: Array, rule: Reclassification, step: int) -> Array:
    """The change in every cell of `people` [region, sex, age, education].

    Reclassified people are a cross-section of the rural ones.
    """
    totals = people.sum(axis=(1, 2, 3))
    rural_share = _share(totals[rule.rural], totals[rule.rural] + totals[rule.urban])
    ratio = rule.gap + rule.scale * np.exp(rule.slope * rural_share)
    if rule.factor is not None:
        ratio = ratio * rule.factor[step]
    change = np.zeros_like(people)
    change[rule.urban] = people[rule.rural] * ratio.clip(0, 1)[:, None, None, None]
    change[rule.rural] = -change[rule.urban]
    return change
