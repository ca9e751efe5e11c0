"""The routes under /v1/wizard that the page's forms use. A route's docstring is its OpenAPI description."""

from fastapi import APIRouter, Response

from engine.queries.wizard_form import Form, form
from engine.queries.wizard_remedies import Remedy, remedies
from engine.queries.wizard_wind import WindLimits, wind_limits
from engine.results import CheckOutcome, Job
from guardspec.deciding import work
from guardspec.http import routes
from guardspec.http.bodies import reply
from guardspec.http.routes import JobBody, Space
from guardspec.output.drawing import elevation_svg
from guardspec.workspace import read_job
from kb import decisions

router = APIRouter(prefix="/v1/wizard", dependencies=routes.router.dependencies, tags=["Forms"])


class DrawnCheck(CheckOutcome):
    """`remedies` has, by the id of each failed check, the nearest changes that meet it. `elevation` is SVG."""

    answers: Job
    remedies: dict[str, list[Remedy]]
    elevation: str


@router.post("/form", summary="Fields for a form")
def wizard_form(db: Space, job: JobBody) -> Response:
    """The design fields and parts of the job's system, and the site fields that its checks read."""
    catalogue = db.catalogue()
    return reply(form(catalogue, read_job(catalogue, job, partial=True)))


@router.post("/wind", summary="Greatest wind speed of each design")
def wizard_wind(db: Space, job: JobBody) -> Response:
    """For a site whose wind speed is not known: designs, each with the greatest speed. It records nothing."""
    catalogue = db.catalogue()
    return reply(wind_limits(catalogue, read_job(catalogue, job)))


@router.post("/check", summary="Check, with a drawing and a fix for each failure")
def wizard_check(db: Space, job: JobBody) -> Response:
    """Judges the design as given, and records the decision, as `/check` does."""
    catalogue = db.catalogue()
    answers = read_job(catalogue, job)
    result, decision = work(catalogue, "check", answers)
    found = remedies(catalogue, answers) if result["verdict"] == "fail" else {}
    drawing = elevation_svg(catalogue.standard_job(answers), catalogue.standard_job(result["design"]), result["values"])
    decisions.record(db.database, [decision])
    return reply({**result, "answers": answers, "remedies": found, "elevation": drawing})


# For OpenAPI alone.
RESULTS: dict[str, object] = {"wizard_form": Form, "wizard_wind": WindLimits, "wizard_check": DrawnCheck}
