"""Leak rates, jets, explosions, probits and failure on demand, against published figures."""

import numpy as np
import pytest

from checker.models import explosion, plume
from checker.models.reliability import Channel, failure_on_demand
from checker.risk.consequences import propane
from checker.risk.data import saturated_fluxes
from scripts import leak_flux as leaks
from tests.validation import probits

HOLE = 3.141592653589793 / 4 * 0.01**2
# Hole (m), throat density, distance (m) and the mass fraction measured: Molkov 2012, by way of HyRAM+.
JETS = [
    (1e-3, 4.84, 2.25, 0.0036),
    (1e-3, 2.73, 0.75, 0.0070),
    (3e-3, 4.98, 3, 0.0076),
    (12e-3, 1.32, 1.8, 0.0315),
]
# Voting, failures an hour, coverage, beta, test interval (h), and the tabled chance.
PFD = [
    ("1oo1", 5e-7, 0, 0, 8760, 2.2e-3),
    ("1oo1", 5e-7, 0.9, 0, 8760, 2.2e-4),
    ("1oo1", 2.5e-5, 0.99, 0, 87600, 1.1e-2),
    ("1oo2", 5e-7, 0.9, 0.02, 8760, 4.5e-6),
    ("1oo2", 5e-7, 0.9, 0.10, 8760, 2.2e-5),
    ("1oo2", 5e-6, 0.6, 0.02, 8760, 2.8e-4),
    ("1oo2", 5e-6, 0, 0.02, 8760, 1.1e-3),
    ("2oo3", 5e-7, 0.9, 0.02, 8760, 4.6e-6),
    ("2oo3", 2.5e-6, 0.9, 0.02, 8760, 2.7e-5),
]


def gas_leak():
    return float(0.85 * HOLE * leaks.vapour_flux(501e3, 8.90, 1.15))


def liquid_leak():
    return float(0.63 * HOLE * leaks.liquid_flux(120_935, 490))


def on_demand(voting, rate, coverage, beta, interval):
    return float(
        failure_on_demand(voting, Channel(rate / 3600, coverage, interval * 3600, 8 * 3600, beta))
    )


def test_the_ccps_leak_rates():
    assert (gas_leak(), liquid_leak()) == pytest.approx((0.09003, 0.2169), rel=3e-4)


@pytest.mark.parametrize(
    ("name", "fluxes"),
    [
        ("R-290", (2810, 6637, 28944)),
        ("R-32", (5869, 14236, 55252)),
        ("R-1234yf", (3184, 7480, 35629)),
    ],
)
def test_saturated_fluxes_against_a_separate_calculation(name, fluxes):
    vapour, _, lower, upper = saturated_fluxes(name, np.array([[298.15]]), {})
    assert (vapour.item(), lower.item(), upper.item()) == pytest.approx(fluxes, rel=0.01)


@pytest.mark.parametrize(("hole", "density", "distance", "measured"), JETS)
def test_the_jet_law_bounds_the_measurements(hole, density, distance, measured):
    assert measured < plume.jet_mass_fraction(hole, density, distance, 1.204) < 2 * measured


def test_a_millimetre_propane_jet_holds_a_litre():
    assert plume.jet_volume(1e-3, 12.7, 0.021, 1.80) == pytest.approx(1e-3, rel=0.05)


@pytest.mark.parametrize(
    ("vent", "kilopascals"),
    [(2.7, (179, 94, 77)), (4.0, (81, 48, 35)), (5.4, (45, 29, 19)), (8.0, (20, 15, 8))],
)
def test_venting_a_chamber_of_methane(vent, kilopascals):
    methane = explosion.Fuel(0.66, 50e6, 0.095, 7.52, 1.38, 7.1e5, 55e5, 0.40, 0.037 * 1e5**0.5)
    found = (
        explosion.nfpa_overpressure(vent, 97.5, methane),
        explosion.bartknecht_overpressure(vent, 63.7, methane),
        explosion.molkov_overpressure(vent, 63.7, methane),
    )
    assert [p / 1e3 for p in found[:2]] == pytest.approx(kilopascals[:2], abs=0.6)
    assert found[2] / 1e3 == pytest.approx(kilopascals[2], rel=0.1)


def test_a_closed_room_and_a_fireball_against_a_separate_calculation():
    # That calculation leaves out the gas's own volume, and has 1.356 m³ of mixture for 1.379.
    assert explosion.closed_overpressure(0.1, 35, propane()) == pytest.approx(40.3e3, rel=0.03)
    ball = explosion.fireball(0.3, 46.3e6, 3)
    assert (ball.diameter, ball.duration, ball.flux, ball.dose) == pytest.approx(
        (3.88, 0.301, 122e3, 183e4), rel=0.005
    )


def test_hyrams_probits():
    thermal = [
        explosion.probit(probits.THERMAL[name], 1e7)
        for name in ("eisenberg", "tsao-perry", "tno", "lees")
    ]
    assert thermal == pytest.approx([2.7823249, 4.8823249, 4.0323249, 1.6756475])
    lungs = [
        explosion.probit(probits.PRESSURE[name], 1e5) for name in ("lung-eisenberg", "lung-hse")
    ]
    assert lungs == pytest.approx([2.4543150, 5.13])
    assert (probits.head_impact(1e5, 1e4), probits.collapse(1e5, 1e4)) == pytest.approx(
        (12.2786003, 6.4917213)
    )
    assert explosion.chance(
        explosion.probit(probits.THERMAL["eisenberg"], 60 * 15796.17 ** (4 / 3))
    ) == pytest.approx(0.5, abs=1e-4)
    assert explosion.chance(
        explosion.probit(probits.PRESSURE["lung-eisenberg"], 144542.87)
    ) == pytest.approx(0.5, abs=1e-4)


@pytest.mark.parametrize("row", PFD)
def test_failure_on_demand_to_the_tabled_digits(row):
    assert float(f"{on_demand(*row[:-1]):.1e}") == row[-1]
