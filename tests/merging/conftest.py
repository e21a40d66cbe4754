"""Run `check` on a table, a project or a design over a base."""

import json

import pytest


@pytest.fixture
def check(run, write):
    def check_table_or_project(design, table="", *options):
        path = write("design.json", json.dumps(design))
        done = run("check", *([write("t.csv", table), "--base"] if table else []), path, *options)
        return done.exit_code, " ".join(done.output.split())

    return check_table_or_project


@pytest.fixture
def over(run, write):
    def check_over_base(design, base):
        done = run(
            "check",
            write("d.json", json.dumps(design)),
            "--base",
            write("b.json", json.dumps(base)),
        )
        return done.exit_code, " ".join(done.output.split())

    return check_over_base
