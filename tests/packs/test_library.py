"""A library with the user's folders reuses the shipped packs, and never changes them."""

import datetime

import checker
from checker.packs.library import Library, open_library
from tests.designs import EXAMPLES

OVERLAY = """
    overlay: tolerable-risk
    parameters:
      tolerable_frequency: {value: 1e-9 /year, source: Company policy, basis: primary}
    """


def threshold(library):
    return library.pack("tolerable-risk").symbols.names["tolerable_frequency"].text


def test_an_overlay_changes_its_own_pack_in_its_own_library_only(write):
    own, shipped = open_library([write("own/pack.yaml", OVERLAY).parent]), open_library()
    assert own.pack("en-378") is shipped.pack("en-378")
    assert [threshold(each) for each in (own, shipped, Library())] == [
        "1e-9 /year",
        "1e-8 /year",
        "1e-8 /year",
    ]


def test_an_edit_of_the_users_folder_is_seen_by_the_next_call(write):
    folder = write("own/pack.yaml", OVERLAY).parent
    assert threshold(open_library([folder])) == "1e-9 /year"
    write("own/pack.yaml", OVERLAY.replace("1e-9", "2e-9"))
    assert threshold(open_library([folder])) == "2e-9 /year"


def test_the_shipped_packs_know_the_users_own_fields_and_refrigerants(write):
    rules = "id: own\nrules: [{id: a, title: A, source: Us, basis: primary, confirm: It is so.}]\n"
    field = "fields: {equipment.badge: {type: boolean, help: Has a badge.}}"
    gas = "refrigerants: {Ours 1: {safety_group: {value: A3, source: Us, basis: primary}}}"
    with_field, with_gas = (
        open_library([write(f"{name}/pack.yaml", rules + more).parent]).pack("en-378").symbols
        for name, more in (("field", field), ("gas", gas))
    )
    assert "equipment.badge" in with_field.fields
    assert with_gas.type_info.refrigerant_key("OURS-1") == "Ours 1"
    assert "equipment.badge" not in open_library().fields


def test_reused_packs_give_the_same_results_as_fresh_ones(write):
    def report(library):
        design, date = EXAMPLES / "vrf-office-r32.yaml", datetime.date(2026, 12, 1)
        return checker.check(design, rules=library, date=date).to_dict()["results"]

    assert report(open_library([write("own/pack.yaml", OVERLAY).parent])) == report(Library())
