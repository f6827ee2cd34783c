"""The check that runs before a zone is saved catches each broken rule."""

import copy

import pytest
import shapely
from roundsman.engine.job import Job
from roundsman.engine.messages.errors import EngineError
from roundsman.engine.messages.jobs import StartOptions, Tuning, ZonesOptions
from roundsman.engine.messages.plan import Plan
from roundsman.engine.messages.records import GIVEN, Client, ForbiddenLeg, SourceStreet
from roundsman.engine.messages.settings import Settings
from roundsman.engine.planning.jobs.start import start_plan
from roundsman.engine.planning.jobs.zones import plan_zones
from roundsman.engine.planning.saving.audit import audit_zone

SETTINGS = {"capacity": 4, "effort": 0.1}


@pytest.fixture(scope="module")
def sound():
    lines = [SourceStreet(k, shapely.LineString([(100 * k, 0), (100 * k + 100, 0)]).wkb) for k in range(4)]
    plan = Plan(source_streets=lines, clients=[Client(k, k, 45.0 * k, 6.0, 2, method=GIVEN) for k in range(1, 9)])
    tuning = Tuning(SETTINGS)
    for step, options in ((start_plan, StartOptions(tuning=tuning)), (plan_zones, ZonesOptions(tuning=tuning))):
        edits = []
        step(Job(copy.deepcopy(plan), send=edits.extend), options)
        plan.apply(edits)
    return plan


def first_stop(plan):
    return next(visit for visit in plan.visits if visit.stop_id)


def forbid_a_leg(plan):
    a, b = next((a, b) for a, b in zip(plan.visits, plan.visits[1:]) if a.stop_id and b.stop_id)
    plan.forbidden_legs.append(ForbiddenLeg(b.stop_id, a.stop_id))


FAULTS = {
    "is accounted for": lambda plan: setattr(plan.clients[0], "stop_id", None),
    "clients' copies": lambda plan: setattr(plan.clients[0], "copies", 3),
    "is connected": lambda plan: setattr(plan.segments[1], "district_id", 9),
    "is within the workday": lambda plan: setattr(plan.districts[0], "minutes", 401),
    "routed within the workday": lambda plan: setattr(plan.rounds[0], "minutes", 401),
    "is in a district": lambda plan: setattr(plan.stops[0], "district_id", None),
    "starts at a depot": lambda plan: plan.visits.pop(0),
    "keeps to the bag": lambda plan: setattr(first_stop(plan), "copies", 9),
    "forbidden legs": forbid_a_leg,
    "draws its supply": lambda plan: setattr(plan.supplies[0], "copies", 0),
    "passes stop": lambda plan: setattr(first_stop(plan), "path", "[[1,0,0]]"),
    "may use street": lambda plan: setattr(plan.streets[1], "foot", "none"),
    "is unbroken": lambda plan: setattr(plan.streets[1], "from_node", 99),
    "as long as its line": lambda plan: setattr(plan.rounds[0], "metres", 5),
}


def test_a_sound_zone_passes(sound):
    assert len(sound.rounds) == 1
    audit_zone(sound, Settings(**SETTINGS), within_workday=True)


@pytest.mark.parametrize("rule", FAULTS)
def test_a_broken_rule_is_named(sound, rule):
    plan = copy.deepcopy(sound)
    FAULTS[rule](plan)
    with pytest.raises(EngineError, match=rule):
        audit_zone(plan, Settings(**SETTINGS), within_workday=True)
