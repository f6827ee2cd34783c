"""Several subscriptions at one door."""

from datetime import date

from made_towns import grid_lines, planned, town
from roundsman.engine.messages.records import Client
from roundsman.engine.messages.rules import PlanRules
from roundsman.engine.messages.subscriptions import door_copies, due_on, when_text


def test_a_door_is_planned_for_its_heaviest_day():
    plan = town(grid_lines(2, 2), [(30, 6, 2), (30, 6, 3), (30, 6, 1)])
    for client, days in zip(plan.clients, ("1111100", "0000011", "")):
        client.days = days
    planned(plan)
    assert [(stop.clients, stop.copies) for stop in plan.stops] == [(3, 4)]
    assert PlanRules(plan).fault_of(plan.districts[0]) is None


def test_a_subscription_and_its_successor_do_not_add_up():
    old = Client(1, 1, copies=2, last_day="2027-01-31")
    assert door_copies([old, Client(2, 2, first_day="2027-02-01")]) == 2
    assert door_copies([old, Client(2, 2, first_day="2027-01-31")]) == 3


def test_first_and_last_days_count():
    client = Client(1, 1, days="1111110", first_day="2027-01-02", last_day="2027-01-09")
    client.pause_from = "2027-01-05"
    client.pause_to = "2027-01-07"
    assert [day for day in range(1, 12) if due_on([client], date(2027, 1, day))] == [2, 4, 8, 9]
    assert when_text(client) == "Mon–Sat, from 2027-01-02, until 2027-01-09, paused 2027-01-05 to 2027-01-07"
