"""`plot` to a page, used in headless Chromium."""

import json
import math
import os
import re
import shutil

import numpy as np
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

    def type(self, selector, text):
        self.find(selector).send_keys(Keys.CONTROL, "a", Keys.NULL, str(text), Keys.ENTER)

    def reading(self, t):
        self.type("#t", t)
        return self.find("#t-values").text

    def colours(self, points, canvas="picture"):
        """Red, green, blue and opacity at those of the points in a script's list that are seen."""
        return self.value(f"""(() => {{
            const copy = new OffscreenCanvas(camera.width, camera.height)
                .getContext("2d", {{willReadFrequently: true}});
            copy.drawImage(byId("{canvas}"), 0, 0);
            return {points}.filter((point) => camera.sees(point)).map((point) =>
                [...copy.getImageData(...camera.project(point).map(Math.floor), 1, 1).data]);
        }})()""")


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
    assert text.startswith(HARD_NAME + "\npath number 0 at t = ")
    assert "rational, degree 2" in text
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


def test_a_path_s_number_is_told_from_its_name(show):
    edges = [{**ARC, "name": "edge 9"}, {**ARC, "name": "edge 2"}, {**TAIL, "name": "edge 1"}]
    page = show("-", "--path", "1,2", paths=edges)
    assert page.find_all(".joint small")[-1].text == 'paths 1 and 2\nnamed "edge 2" and "edge 1"'
    page.type("#chosen", 2)
    assert page.find("#chosen-name").text == "edge 1"
    page.type("#chosen", 9)
    assert "no such path" in page.find("#chosen-name").text


@pytest.mark.parametrize("zoom", [0.3, 1, 30, 3000])
def test_no_mark_hides_the_curve(show, bezkit, zoom):
    bezkit("interpolate", "data/naca2412.dat", "-o", "wing.json")
    page = show("wing.json")
    page.value(f"(camera.target = [0, 0, 0], camera.zoom({zoom}), redraw())")
    colours = page.colours("scene.joints.map((joint) => joint.point)")
    # Ink has a green of 39, and each level's colour one above 90.
    assert len(colours) >= (80 if zoom < 1 else 1)
    assert max(green for _, green, _, _ in colours) < 75


def test_the_slider_follows_a_rational_arc_by_keyboard(show):
    page = show()
    picture, slider = page.pixels(), page.find("#t-slider")
    slider.send_keys(Keys.HOME)
    assert page.find("#t-values").text == "point (10, 0) mm; curvature 0.1 /mm, radius 10 mm"
    slider.send_keys(Keys.PAGE_UP, Keys.PAGE_UP, Keys.PAGE_UP, Keys.ARROW_RIGHT)
    assert page.find("#t").get_property("value") == "0.301"
    angle = math.pi / 4 + 2 * math.atan((2 * 0.301 - 1) * math.tan(math.pi / 8))
    shown = re.match(r"point \((.*), (.*)\) mm; .* radius 10 mm", page.find("#t-values").text)
    assert [float(shown[1]), float(shown[2])] == pytest.approx(
        [10 * math.cos(angle), 10 * math.sin(angle)], abs=1e-4)
    # The first row lies where the tangent meets the polygon's legs.
    ends = [[0, 10 * math.tan(angle / 2), 0], [10 * math.tan(math.pi / 4 - angle / 2) - 10, 10, 0]]
    assert page.value("slider.probe.rows[1]") == [pytest.approx(end, abs=1e-12) for end in ends]
    centre, far_side = [-10, 0, 0], [-10 - 10 * math.cos(1.2), 10 * math.sin(1.2), 0]
    assert [own[3] > 0 for own in page.colours([*ends, centre, far_side], "overlay")] == [True] * 4
    page.find("#show-circle").send_keys(Keys.SPACE)
    assert [own[3] > 0 for own in page.colours([*ends, centre], "overlay")] == [True, True, False]
    assert page.pixels() == picture


def test_in_space_the_circle_lies_in_the_osculating_plane(show):
    # (3t, 3t^2, 3t^3), far from the origin, at t = 1/2: P' = (3, 3, 2.25) and P'' = (0, 6, 9).
    points = [[1e6 + x, y, z] for x, y, z in [[0, 0, 0], [1, 0, 0], [2, 1, 0], [3, 3, 3]]]
    page = show(paths=[{"segments": [{"points": points}]}])
    velocity, binormal = np.array([3, 3, 2.25]), np.cross([3, 3, 2.25], [0, 6, 9])
    radius = np.linalg.norm(velocity)**3 / np.linalg.norm(binormal)
    assert page.reading(0.5) == (
        f"point (1000001.5, 0.75, 0.375) mm; "
        f"curvature {1 / radius:.4g} /mm, radius {radius:.4g} mm")
    normal = np.cross(binormal, velocity)
    centre = [1.5, 0.75, 0.375] + radius * normal / np.linalg.norm(normal)
    circle = np.array(page.value("circleLine(slider.probe, 100)")) - centre
    assert np.linalg.norm(circle, axis=1) == pytest.approx(radius, rel=1e-12)
    assert circle @ binormal == pytest.approx(0, abs=1e-11)


@pytest.mark.parametrize("curve, t, words", [
    ("0,0 1,2 3,2 4,0", 0.5, "point (2, 1.5) mm; curvature -0.5926 /mm, radius 1.688 mm"),
    ("0,0 1,2 3,2 4,0", 7, "point (4, 0) mm; curvature -0.2385 /mm"),
    ("0,0 10,10 0,10 10,0", 0.5, "curvature undefined"),
    ("0,0 0,0 1,1 2,0", 0, "curvature undefined"),
    ("1,1 1,1", 0.5, "curvature undefined"),
    ("0,0 1,1 2,-1 3,0", 0.5, "straight here"),
    ("100.1,0.3 100.2,0.6 100.4,1.2 100.7,2.1", 0.37, "straight here"),
    # (6t^2, t^4) is the parabola y = x^2 / 36, with no speed at its vertex.
    ("0,0 0,0 1,0 3,0 6,1", 0, "radius 18 mm")])
def test_the_slider_says_what_is_straight_or_undefined(show, curve, t, words):
    assert words in show("--curve", curve).reading(t)


def test_a_high_degree_shows_a_few_rows(show):
    # (t, t^2) at degree 200.
    points = [[i / 200, i * (i - 1) / (200 * 199)] for i in range(201)]
    assert show(paths=[{"segments": [{"points": points}]}]).reading(2 / 3) == (
        "point (0.66667, 0.44444) mm; curvature 0.432 /mm, radius 2.315 mm; "
        "the construction shows 6 of its 199 rows")


def test_the_slider_starts_at_the_plot_s_parameter_and_follows_the_chosen_path(show):
    page = show("-", "--at", 0.4, "--relative")
    assert page.find("#t").get_property("value") == "0.4"
    page.type("#chosen", 1)
    assert page.find("#t").get_property("value") == "1.2"
    assert page.find("#layer-circle").is_selected()
    assert page.reading(2).startswith("point (-5, 4.5) mm; straight here")
    assert not page.find("#layer-circle").is_selected()


def test_the_slider_reaches_an_end_that_is_no_short_decimal(show):
    segment = {"points": [[0, 0], [1, 2], [3, 0]], "interval": [0, 4 / 3]}
    page = show(paths=[{"segments": [segment]}])
    page.find("#t-slider").send_keys(Keys.END)
    assert page.value("(draw(), slider.probe.t)") == 4 / 3
    page.find("#t").send_keys(Keys.ARROW_DOWN)
    assert page.find("#t").get_property("value") == "1.32"
