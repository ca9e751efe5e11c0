"""The command serve."""

import json
import os
import socket
from argparse import ArgumentParser
from functools import partial

import uvicorn
from fastapi import FastAPI
from uvicorn.supervisors import Multiprocess

from guardspec.errors import JobError
from guardspec.http.app import create_app
from guardspec.http.settings import Settings
from guardspec.tuning import collect_garbage_seldom, share_one_heap
from guardspec.workspace import workspace

MOST_WORKERS = 64
_START_WAIT = 60  # seconds; on a busy machine, uvicorn's own 5 would end a worker that is still importing


def _listed(given: list[str] | None, variable: str) -> tuple[str, ...]:
    words = ",".join(given or [os.environ.get(variable, "")]).replace(",", " ").split()
    return tuple(word.lower().rstrip("/") for word in words)


def _user_keys(given: list[str] | None) -> dict[str, str]:
    pairs = [
        each.partition("=") for each in given or os.environ.get("GUARDSPEC_USER_KEYS", "").split(",") if each.strip()
    ]
    keys = {name.strip(): key.strip() for name, _, key in pairs}
    if len(keys) < len(pairs) or not all(keys.values()):
        raise JobError("user-key", "give each user once, as NAME=KEY; in GUARDSPEC_USER_KEYS, put commas between them")
    return keys


def _listen(host: str, port: int) -> socket.socket:
    """Bound here rather than by uvicorn, so that the address printed is real and already takes connections."""
    if not 0 <= port <= 65535:
        raise JobError("port", "give 1 to 65535, or 0 for any free port")
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=2048
        )
    except (OSError, TypeError) as error:
        raise JobError("port", f"cannot listen on {host}:{port}: {error}. Give another --port or --host") from None
    # Connections inherit this. Without it each answer on a kept connection waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _worker_app(settings: Settings, db: str | None) -> FastAPI:
    collect_garbage_seldom()
    share_one_heap()
    workspace(db).database.may_create = False  # the parent has made the tables
    return create_app(settings, db)


def run(parser: ArgumentParser, words: list[str]) -> int:
    add = parser.add_argument
    add("--host", default="127.0.0.1", help="the address to listen on (default: 127.0.0.1; others need an API key)")
    add("--port", type=int, default=8000, help="default: 8000; 0 takes any free port")
    add("--workers", type=int, default=1, metavar="N", help="processes that answer requests (default: 1)")
    add("--api-key", metavar="KEY", help="require this key (default: GUARDSPEC_API_KEY)")
    add("--user-key", action="append", metavar="NAME=KEY", help="a user's own key (default: GUARDSPEC_USER_KEYS)")
    add(
        "--cors-origin",
        action="append",
        metavar="URL",
        help="a site whose pages may call the API; repeatable (default: GUARDSPEC_CORS_ORIGINS)",
    )
    add(
        "--allow-host",
        action="append",
        metavar="NAME",
        help="a proxy's host name to accept on loopback; repeatable (default: GUARDSPEC_ALLOWED_HOSTS)",
    )
    arguments = parser.parse_args(words)
    if not 1 <= arguments.workers <= MOST_WORKERS:
        raise JobError("workers", f"give 1 to {MOST_WORKERS}")
    settings = Settings(
        host=arguments.host,
        api_key=arguments.api_key or os.environ.get("GUARDSPEC_API_KEY", ""),
        user_keys=_user_keys(arguments.user_key),
        cors_origins=_listed(arguments.cors_origin, "GUARDSPEC_CORS_ORIGINS"),
        allowed_hosts=_listed(arguments.allow_host, "GUARDSPEC_ALLOWED_HOSTS"),
    )
    space = workspace(arguments.db)
    if arguments.workers > 1 and space.database.is_sqlite and space.database.file is None:
        raise JobError("workers", "cannot share a database in memory; give --db a file or a PostgreSQL URL")
    space.catalogue()  # a database that cannot be used is reported once, here

    with _listen(arguments.host, arguments.port) as listener:
        host, port = listener.getsockname()[:2]
        url = f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
        started = json.dumps({"url": url, "port": port, "workers": arguments.workers})
        print(
            started if arguments.json else f"guardspec is at {url} (API docs: {url}/docs). Ctrl+C stops it.", flush=True
        )
        factory = partial(_worker_app, settings, arguments.db)
        config = uvicorn.Config(
            factory,
            factory=True,
            workers=arguments.workers,
            log_level="warning",
            ws="none",
            timeout_worker_healthcheck=_START_WAIT,
        )
        if arguments.workers == 1:
            uvicorn.Server(config).run([listener])
        else:
            Multiprocess(config, [listener]).run()
    return 0
