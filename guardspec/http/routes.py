"""The routes under /v1. Each is a thin call of the Python API, and its docstring is its OpenAPI description."""

import inspect
from typing import Annotated, Any, Literal, TypedDict

from fastapi import APIRouter, Depends, Path, Query, Request, Response

import guardspec
from engine.queries.wizard import Step
from engine.reporting.evidence import DESIGNS_LISTED
from engine.solving.search import OPTIONS_SHOWN
from guardspec.api import compliance
from guardspec.api.audit_trail import MOST_LISTED, PAGE_SIZE
from guardspec.errors import JobError
from guardspec.http.bodies import job_body, reply
from guardspec.http.fields import Fields, job_fields
from guardspec.http.problems import log, problem
from guardspec.output.drawing import elevation_svg
from guardspec.reading.text import printable
from guardspec.workspace import Workspace
from kb import decisions
from kb.errors import PackError, StoreError

# These take job fields in the query, beside their own parameters.
TAKE_FIELDS = frozenset({"products", "why"})
# A package is one file with its style inside, and runs no script.
_REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'"


class WizardStep(Step):
    """`elevation` is an SVG drawing of the best design so far."""

    elevation: str


class Health(TypedDict):
    status: Literal["ok"]
    version: str
    kb_version: str


async def _workspace(request: Request) -> Workspace:
    space: Workspace = request.app.state.workspace
    return space


async def _query_fields(request: Request) -> dict[str, str]:
    """What the query holds beside the route's parameters. A misspelt filter must not pass for no filter."""
    endpoint, query = request.scope["endpoint"], request.query_params
    for name in query:
        if len(query.getlist(name)) > 1:
            raise JobError(printable(name), "is given twice; keep one")
    own = (
        inspect.signature(endpoint).parameters.keys() - {"db", "job", "fields", "id", "body", "turns"}
        if query
        else set()
    )
    others = {name: value for name, value in query.items() if name not in own}
    if others and endpoint.__name__ not in TAKE_FIELDS:
        fix = f"use {', '.join(sorted(own))}" if own else "remove it"
        raise JobError(printable(next(iter(others))), f"is not a parameter of this route; {fix}")
    return others


Space = Annotated[Workspace, Depends(_workspace)]
JobBody = Annotated[dict[str, Any], Depends(job_body)]
QueryFields = Annotated[dict[str, str], Depends(_query_fields)]
DecisionId = Annotated[
    str, Path(description="An id, its first six characters or more, or `last` for your own", examples=["last"])
]
router = APIRouter(prefix="/v1", dependencies=[Depends(_query_fields)])


@router.post("/configure", tags=["Decide"])
def configure(
    db: Space, job: JobBody, limit: Annotated[int, Query(ge=1, le=compliance.MOST_OPTIONS)] = OPTIONS_SHOWN
) -> Response:
    """Keeps the design fields given, searches the rest, and records the decision."""
    return reply(guardspec.configure(job, limit=limit, db=db))


@router.post("/check", tags=["Decide"])
def check(db: Space, job: JobBody) -> Response:
    """Judges the design as given, and records the decision."""
    return reply(guardspec.check(job, db=db))


@router.post("/wizard", tags=["Decide"])
def wizard(db: Space, job: JobBody, record: bool = True) -> Response:
    """Takes the answers so far, in any order; null skips an optional question.

    The last step, which has no question, is recorded unless `record` is false.
    """
    step = guardspec.wizard(job, record=record, db=db)
    best, standard = step["best"], db.catalogue().standard_job
    drawing = elevation_svg(
        standard(step["answers"]), standard(best["design"]) if best else None, best and best["values"]
    )
    return reply({**step, "elevation": drawing})


@router.post("/requirements", tags=["Look up"])
def requirements(db: Space, job: JobBody) -> Response:
    """What the code asks here, with no product."""
    return reply(guardspec.requirements(job, db=db))


@router.post("/compare", tags=["Look up"])
def compare(db: Space, job: JobBody) -> Response:
    """The job under each code of its `code` list, side by side, differences first."""
    return reply(guardspec.compare(job, db=db))


@router.get("/codes", tags=["Look up"])
def codes(db: Space) -> Response:
    """The code editions, with the standards that each references."""
    return reply(guardspec.codes(db=db))


@router.get("/products", tags=["Look up"])
def products(db: Space, fields: QueryFields) -> Response:
    """The usable systems, mounts and parts. Job fields in the query narrow it: `?substrate=wood`."""
    return reply(guardspec.products(fields, db=db))


@router.get("/fields", tags=["Look up"])
def fields(db: Space) -> Response:
    """Every field of a job, with its label, help, unit, range and options."""
    return reply(job_fields(db.catalogue()))


@router.get("/decisions", tags=["Audit"], summary="List decisions")
def audit_list(
    db: Space,
    name: Annotated[str | None, Query(description="Any part of the job's name")] = None,
    since: Annotated[str | None, Query(description="A date or time, UTC unless it gives a zone")] = None,
    until: Annotated[str | None, Query(description="As `since`; both ends are included")] = None,
    code: str | None = None,
    system: str | None = None,
    verdict: str | None = None,
    rejected_by: Annotated[str | None, Query(description="The id of a check")] = None,
    user: Annotated[str | None, Query(description="Who made the decision")] = None,
    limit: Annotated[int, Query(ge=1, le=MOST_LISTED)] = PAGE_SIZE,
    before: Annotated[str | None, Query(description="The last page's `next`")] = None,
) -> Response:
    """One page of decisions, newest first."""
    page = guardspec.audit_list(
        name=name,
        since=since,
        until=until,
        code=code,
        system=system,
        verdict=verdict,
        rejected_by=rejected_by,
        user=user,
        limit=limit,
        before=before,
        db=db,
    )
    return reply(page)


@router.get("/decisions/{id}", tags=["Audit"], summary="Show a decision")
def audit_show(db: Space, id: DecisionId) -> Response:
    """A decision as it was recorded. Trust it only if `intact` is true."""
    return reply(guardspec.audit_show(id, db=db))


@router.get("/decisions/{id}/why", tags=["Audit"])
def why(
    db: Space, id: DecisionId, fields: QueryFields, limit: Annotated[int, Query(ge=0, le=1000)] = DESIGNS_LISTED
) -> Response:
    """Why options were rejected, from the record. Design fields in the query narrow it: `?mount=fascia`."""
    return reply(guardspec.why(id, fields, limit=limit, db=db))


@router.get("/decisions/{id}/report", tags=["Audit"])
def report(
    db: Space,
    id: DecisionId,
    format: Literal["pdf", "html"] = "pdf",
    option: Annotated[int, Query(ge=1)] = 1,
    full: bool = False,
) -> Response:
    """The calculation package for one option of a decision, counted from 1. With `full`, it has every step."""
    whole_id = decisions.fetch(db.database, id).id
    package = guardspec.report(whole_id, format=format, option=option, full=full, db=db)
    return package_reply(package, whole_id, format)


def package_reply(package: bytes, name: str, format: str) -> Response:
    headers = {"Content-Disposition": f'inline; filename="guardspec-{name}.{format}"'}
    if format == "pdf":
        return Response(package, headers=headers, media_type="application/pdf")
    return Response(package, headers=headers | {"Content-Security-Policy": _REPORT_POLICY}, media_type="text/html")


@router.get("/health", tags=["Service"])
def health(db: Space) -> Response:
    """Answers 503 while the database is down. It needs no key."""
    try:
        return reply(Health(status="ok", version=guardspec.__version__, kb_version=db.catalogue().version))
    except (StoreError, PackError) as error:
        log.warning("%s", error)  # it names the database, which is not for callers without a key
        return problem(503, "db", "the database is down; the server's log has the cause", {"Retry-After": "5"})


# What each route returns, for OpenAPI alone. A route not named here returns what the Python function of its name does.
RESULTS: dict[str, object] = {"wizard": WizardStep, "fields": Fields, "health": Health}
