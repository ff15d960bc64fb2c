"""The worked examples of KHK 10 to 12, through the public interface."""

from math import sqrt

import pytest

import gearcad
from tests.published import example, examples
from tests.rating.helpers import BEVEL, KGF, SPUR, WORM, check_of, factor, printed

# The examples' material and service, from which the tables give the printed factors.
CARBURIZED = {"speed": 1500, "material": "SCM415", "core_hardness": 270, "surface_hardness": 620, "case_depth": 0.4}


def chart_values(entry, mode):
    """The example's factors, under the names and in the units of `rate`."""
    given, inputs = entry["inputs"], {}
    for name, value in given.items():
        if name in ("helix_factor", "life_factor", "size_factor", "safety_factor", "load_distribution_factor"):
            inputs[f"{mode}_{name}"] = value
        elif name == "reliability_factor":
            inputs["bending_safety_factor"] = value
        elif name.endswith("_factor"):
            inputs[name] = value
        elif name.startswith("allowable"):
            inputs[name.removesuffix("_kgf_mm2")] = value * KGF
    if "form_factor_1" in given:
        inputs["form_factor"] = given["form_factor_1"], given["form_factor_2"]
    return inputs | {"speed": given["speed_1_rpm"]}


@pytest.mark.parametrize(("gears", "id"), [(SPUR, "khk-sec10.1"), (BEVEL, "khk-sec10.3")])
def test_bending_strength(gears, id):
    entry = example(id)
    rating = gears.rate(**chart_values(entry, "bending"))
    assert factor(rating, "load_sharing_factor").value == printed(entry, "load_sharing_factor")
    for index, part in enumerate(("pinion", "wheel"), 1):
        assert check_of(rating, part, "bending").allowable_force == printed(entry, f"allowable_force_{index}_kgf", KGF)


@pytest.mark.parametrize(("gears", "id"), [(SPUR, "khk-sec10.2"), (BEVEL, "khk-sec10.4")])
def test_surface_durability(gears, id):
    entry = example(id)
    rating = gears.rate(**chart_values(entry, "surface"))
    assert factor(rating, "zone_factor").value == printed(entry, "zone_factor")
    assert factor(rating, "material_factor").value == printed(entry, "material_factor_sqrt_kgf_mm2", sqrt(KGF))
    for part in ("pinion", "wheel"):
        assert check_of(rating, part, "surface").allowable_force == printed(entry, "allowable_force_kgf", KGF)


def test_worm_durability():
    entry = example("khk-sec10.5")
    rating = WORM.rate(**chart_values(entry, "surface"))
    assert rating.meshes[0].sliding_speed == printed(entry, "sliding_speed_m_s")
    assert rating.shafts["wheel"].speed == printed(entry, "speed_2_rpm")
    assert factor(rating, "zone_factor", "wheel").value == printed(entry, "zone_factor")
    assert rating.checks[0].allowable_force == printed(entry, "allowable_force_kgf", KGF)


def test_the_tables_give_the_spur_examples_factors():
    rating = SPUR.rate(**CARBURIZED, jis_grade=5, mounting="centered", roughness_factor=0.9, speed_factor=0.97)
    bending, surface = example("khk-sec10.1"), example("khk-sec10.2")
    assert check_of(rating, "pinion", "bending").allowable_force == pytest.approx(594.1 * KGF, rel=3e-4)
    assert check_of(rating, "wheel", "surface").allowable_force == printed(surface, "allowable_force_kgf", KGF)
    assert rating.meshes[0].tangential_speed == printed(bending, "tangential_speed_m_s")


def test_the_tables_give_the_bevel_examples_factors():
    rating = BEVEL.rate(**CARBURIZED, jis_grade=3, roughness_factor=0.89, speed_factor=0.97, form_factor=(2.369, 2.387))
    bending, surface = example("khk-sec10.3"), example("khk-sec10.4")
    assert check_of(rating, "wheel", "bending").allowable_force == printed(bending, "allowable_force_2_kgf", KGF)
    assert check_of(rating, "wheel", "surface").allowable_force == printed(surface, "allowable_force_kgf", KGF)


def test_the_tables_give_the_worm_examples_factors():
    charts = {"sliding_speed_factor": 0.49, "rotational_speed_factor": 0.66}
    rating = WORM.rate(speed=1500, material=("S45C", "CAC702"), heat_treatment=("induction", None), **charts)
    assert rating.checks[0].allowable_force == printed(example("khk-sec10.5"), "allowable_force_kgf", KGF)


@pytest.mark.parametrize(("gears", "roughness"), [(SPUR, 0.90), (BEVEL, 0.89)])
def test_substitutes_are_labelled_and_near_the_printed_chart_values(gears, roughness):
    rating = gears.rate(**CARBURIZED)
    found = [factor(rating, name) for name in ("lubricant_factor", "speed_factor", "roughness_factor")]
    assert {each.origin for each in found} == {"substitute"}
    assert [each.value for each in found[:2]] == pytest.approx([1.0, 0.97], abs=0.005)
    assert roughness - 0.025 < found[2].value < roughness


@pytest.mark.parametrize("entry", examples("material"), ids=lambda entry: entry["id"])
def test_material_factors(entry):
    names = {21000: "S45C", 20500: "SC46", 17600: "FCD500", 12000: "FC200"}
    materials = [names[entry["inputs"][f"youngs_modulus_{index}_kgf_mm2"]] for index in (1, 2)]
    stresses = {"allowable_hertz_stress": 400, "allowable_bending_stress": 100, "form_factor": 2.5}
    rating = SPUR.rate(speed=100, material=materials, **stresses)
    assert factor(rating, "material_factor").value == printed(entry, "material_factor_sqrt_kgf_mm2", sqrt(KGF))


SPIRAL = BEVEL.replace(spiral_angle=35)
FORCES = {
    "khk-12.2": gearcad.GearPair(module=2, teeth=(20, 40)),
    "khk-12.3": gearcad.GearPair(module=2, teeth=(20, 40), helix_angle=21.5, system="transverse"),
    "khk-12.4": BEVEL,
    "khk-12.6-convex": SPIRAL,
    "khk-12.6-concave": SPIRAL,
    "khk-12.7": gearcad.WormPair(module=2, teeth=20, worm_diameter=31),
    "khk-12.8": gearcad.CrossedPair(module=2, teeth=13, helix_angle=45),
}


@pytest.mark.parametrize("id", FORCES)
def test_forces(id):
    entry = example(id)
    given = entry["inputs"]
    rating = FORCES[id].rate(
        torque=given["torque_1_nm"],
        friction=given.get("friction_coefficient"),
        working_flank=given.get("working_flank_1"),
    )
    found = {"torque_2_nm": rating.shafts["wheel"].torque, "efficiency": rating.efficiency}
    for kind in ("tangential", "radial", "axial"):
        first, second = getattr(rating.meshes[0], f"{kind}_force")
        found |= {f"{kind}_force_n": second, f"{kind}_force_1_n": first, f"{kind}_force_2_n": second}
    names = found.keys() & entry["expected"].keys()
    assert len(names) >= 4
    assert {name: found[name] for name in names} == {name: printed(entry, name) for name in names}


def test_a_spiral_wheels_thrust_changes_sign_at_the_published_ratio():
    ratio = example("khk-fig12.5")["expected"]["ratio_at_zero_gear_thrust"]["value"]
    assert 63 / 40 < ratio < 41 / 26
    below, above = (SPIRAL.replace(teeth=z).rate(torque=1).meshes[0].axial_force[1] for z in ((40, 63), (26, 41)))
    assert below < 0 < above


def test_a_nylon_rack_grows_with_heat_and_moisture():
    rating = gearcad.RackAndPinion(module=2, teeth=20, length=1010).rate(
        speed=100, material=("S45C", "MC901"), allowable_bending_stress=(None, 20), temperature_rise=20, swelling=0.55
    )
    (growth,) = rating.growth
    assert growth.thermal == printed(example("khk-sec11.1-thermal"), "length_change")
    assert growth.moisture == printed(example("khk-sec11.1-moisture"), "length_change")
