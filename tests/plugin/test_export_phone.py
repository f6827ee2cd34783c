"""The page for the phone, in a real browser."""

import pytest
from browser import HEIGHT, PROGRAM, WIDTH, Phone
from test_export import export
from walks import grid, make_plan, save, serpentine

pytestmark = pytest.mark.skipif(not PROGRAM, reason="Chromium is not installed")
MARKUP = "</script><img src=x onerror=document.title=1>&amp;\"'"
NEXT = "document.querySelector('li.next b').textContent"


@pytest.fixture(scope="module")
def phone(tmp_path_factory):
    made = Phone(tmp_path_factory.mktemp("chromium"))
    yield made
    made.close()


def open_round(phone, rows, tmp_path):
    export(save(rows, tmp_path / "plan.gpkg"), tmp_path, PDF=False, PHONE=True)
    (page,) = tmp_path.glob("*.html")
    phone.events.clear()
    phone.load("Page.navigate", url=page.as_uri())
    return page


def is_on_screen(phone, selector, within):
    inner, outer = (
        phone.value(f"document.querySelector('{one}').getBoundingClientRect().toJSON()") for one in (selector, within)
    )
    is_across = outer["left"] <= inner["left"] < inner["right"] <= min(outer["right"], WIDTH)
    return is_across and max(outer["top"], 0) <= inner["top"] < inner["bottom"] <= min(outer["bottom"], HEIGHT)


@pytest.mark.parametrize("has_storage", [True, False])
def test_ticks_lead_along_the_round_and_survive_a_reload(phone, tmp_path, has_storage):
    rows = make_plan(grid(), serpentine(3, 2))
    rows.districts[0].carrier = f"Ann {has_storage}"
    refusal = "" if has_storage else "Object.defineProperty(window, 'localStorage', {get() { throw Error() }})"
    script = phone.ask("Page.addScriptToEvaluateOnNewDocument", source=refusal)
    page = open_round(phone, rows, tmp_path)
    assert page.name == f"district-001-Ann-{has_storage}.html" and phone.value(NEXT).startswith("Start at depot D1")
    for _ in range(13):  # far more than a screen holds, so the list has to move up by itself
        phone.tap("li.next input")
    phone.load("Page.reload")
    phone.ask("Page.removeScriptToEvaluateOnNewDocument", **script)
    assert phone.value(NEXT) == rows.stops[12].address
    assert phone.value("document.getElementById('count').textContent") == "12 / 48"
    assert is_on_screen(phone, "li.next label", "main") and is_on_screen(phone, ".pin.next", "svg")
    assert phone.value("parseFloat(getComputedStyle(document.querySelector('li.next b')).fontSize)") >= 24
    phone.value("window.confirm = () => true; document.getElementById('again').click()")
    assert phone.value("document.querySelectorAll(':checked').length") == 0


def test_the_page_asks_for_nothing_and_text_stays_text(phone, tmp_path):
    rows = make_plan(grid(), serpentine(3, 1))
    client = rows.clients[0]
    client.name = client.note = client.title = client.customer_number = MARKUP
    rows.districts[0].name = rows.stops[0].address = rows.streets[0].name = rows.depots[0].name = MARKUP
    page = open_round(phone, rows, tmp_path)
    assert phone.value("document.title") == f"District {MARKUP}"
    assert phone.value("document.querySelector('li.stop label').textContent").count(MARKUP) == 5
    assert phone.value("[document.images.length, document.documentElement.scrollWidth]") == [0, WIDTH]
    asked = {told["request"]["url"] for told in phone.told("Network.requestWillBeSent")}
    assert asked - {"data:,"} == {page.as_uri()}
    assert phone.told("Runtime.exceptionThrown") == phone.told("Log.entryAdded") == []
