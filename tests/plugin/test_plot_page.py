"""`plot` to a page, used in headless Chromium."""

import json
import math
import os
import shutil

import pytest

pytest.importorskip("selenium")

from selenium import webdriver  # noqa: E402
from selenium.webdriver import ActionChains, Keys  # noqa: E402
from selenium.webdriver.chrome.service import Service  # noqa: E402
from selenium.webdriver.common.actions.wheel_input import ScrollOrigin  # noqa: E402
from selenium.webdriver.support.select import Select  # noqa: E402

HARD_NAME = '</script><!-- <img src=x onerror="document.title=1"> & "b" {title}\n'
ARC = {"name": HARD_NAME, "segments": [
    {"points": [[10, 0], [10, 10], [0, 10]], "weights": [1, math.sqrt(0.5), 1]}]}
# Goes on from the arc with G1, and has a corner and a gap.
TAIL = {"name": "tail", "segments": [
    {"points": [[0, 10], [-5, 10]]}, {"points": [[-5, 10], [-5, 5]]},
    {"points": [[-5, 4.5], [-5, 0]]}]}


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    flags = ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
             "disable-background-networking", "disable-component-update", "window-size=1200,900",
             f"user-data-dir={tmp_path_factory.mktemp('profile')}"]
    # Chromium has no sandbox for root.
    for flag in flags + (["no-sandbox"] if os.geteuid() == 0 else []):
        options.add_argument(f"--{flag}")
    with webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options) as driver:
        yield driver


class Page:
    def __init__(self, browser, file):
        self.browser = browser
        browser.get(file.as_uri())
        self.picture = self.find("#picture")

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def find_all(self, selector):
        return self.browser.find_elements("css selector", selector)

    def value(self, expression):
        """After the next frame is drawn."""
        return self.browser.execute_async_script(
            f"requestAnimationFrame(() => arguments[0]({expression}))")

    def pixels(self, canvas="picture"):
        return self.value(f"byId('{canvas}').toDataURL()")

    def place(self, point):
        """From the picture's centre, of a point given relative to the first path's start."""
        x, y, width, height = self.value(
            f"[...camera.project({point}), camera.width, camera.height]")
        return x - width / 2, y - height / 2

    def mouse(self, x=0, y=0):
        return ActionChains(self.browser, duration=0).move_to_element_with_offset(
            self.picture, round(x), round(y))


@pytest.fixture
def show(bezkit, browser):
    def open_page(*words, paths=(ARC, TAIL)):
        bezkit("plot", *(words or ["-"]), "page.html", stdin=json.dumps({"paths": paths}))
        return Page(browser, bezkit.folder / "page.html")
    yield open_page
    assert browser.get_log("browser") == []
    assert browser.execute_script("return performance.getEntriesByType('resource')") == []


def test_hovering_tells_name_degree_and_curvature_as_text(show):
    page = show("-", "--title", HARD_NAME)
    page.mouse(*page.place([-4, 8, 0])).perform()
    tooltip = page.find("#tooltip")
    assert tooltip.is_displayed()
    text = tooltip.get_property("textContent")
    assert text.startswith(HARD_NAME) and "rational, degree 2" in text
    assert "curvature 0.1 /mm, radius 10 mm" in text
    assert page.find("h1").get_property("textContent") == HARD_NAME and not page.find_all("img")
    page.mouse().perform()
    assert not tooltip.is_displayed()


def test_a_flat_plot_pans_zooms_and_fits(show):
    page = show()
    x, y = page.place([0, 0, 0])
    page.mouse().click_and_hold().move_by_offset(-40, -25).release().perform()
    assert page.place([0, 0, 0]) == pytest.approx((x - 40, y - 25), abs=0.01)
    scale = page.value("camera.scale")
    origin = ScrollOrigin.from_element(page.picture, round(x - 40), round(y - 25))
    ActionChains(page.browser).scroll_from_origin(origin, 0, -300).perform()
    assert page.value("camera.scale") > 1.5 * scale
    assert page.place([0, 0, 0]) == pytest.approx((x - 40, y - 25), abs=2)
    page.find("#fit").click()
    assert page.place([0, 0, 0]) == pytest.approx((x, y))


def test_a_model_turns_and_has_standard_views(show):
    page = show("data/bracket.step")
    before = page.pixels()
    page.mouse().click_and_hold().move_by_offset(80, 30).release().perform()
    assert page.value("dot(camera.right, scene.views[0][1].right)") < 0.95
    assert page.pixels() != before
    page.find_all("#views button")[2].click()
    assert page.value("[camera.right, camera.up]") == [[1, 0, 0], [0, 0, 1]]


def test_every_switch_changes_the_picture(show):
    page = show("-", "--at", 0.4)
    assert page.find("#hodograph").is_displayed()
    switches = page.find_all("aside input[type=checkbox]:not(#layer-hodograph)")
    assert len(switches) == 10
    for switch in switches:
        before = page.pixels()
        switch.click()
        assert page.pixels() != before, switch.get_attribute("id")
    page.find("#layer-hodograph").click()
    assert page.value("byId('hodograph').hidden")


def test_joints_are_listed_worst_first_and_a_click_goes_there(show):
    page = show()
    assert [level.text for level in page.find_all(".joint b")] == ["none", "G0", "G1"]
    assert [text.text for text in page.find_all(".joint span")] == [
        "gap 0.5 mm", "angle 90°", "curvature jumps by 0.1 /mm"]
    Select(page.find("#level")).select_by_value("G0")
    [corner] = page.find_all(".joint")
    corner.click()
    assert page.place([-15, 10, 0]) == pytest.approx((0, 0), abs=1e-6)
    assert page.find("#chosen-name").text == "tail"


def test_the_chart_shows_the_chosen_path(show):
    page = show()
    assert page.value("chart.length") == pytest.approx(5 * math.pi)
    arc = page.pixels("chart")
    page.mouse(*page.place([-13, 10, 0])).click().perform()
    assert page.value("chart.length") == pytest.approx(14.5) and page.pixels("chart") != arc
    page.find("#chosen").send_keys(Keys.BACKSPACE, "0", Keys.ENTER)
    ActionChains(page.browser, duration=0).move_to_element(page.find("#chart")).perform()
    assert "radius 10 mm" in page.find("#tooltip").text


def test_layers_follow_what_is_in_view(show):
    arches = [{"segments": [{"points": [[x, y], [x + 1, y + 2], [x + 2, y]]}]}
              for x in range(0, 60, 2) for y in range(0, 60, 3)]
    page = show(paths=arches)
    assert not page.find("#layer-combs").is_selected()
    page.find(".more").click()
    assert len(page.find_all(".joint")) == 400
    page.find(".joint").click()
    assert page.value("byId('layer-combs').checked")
