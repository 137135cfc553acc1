"""The one way in which the engine remembers what it has worked out."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

MOST_KEPT = 20_000

Function = TypeVar("Function", bound=Callable[..., Any])

_ABSENT = object()


def memoised(function: Function) -> Function:
    """Keep a function's results on its first argument, for as long as that object lives.

    The other arguments are the key, and are given by position. A full store starts again, which bounds it
    and needs no lock: a race between threads only repeats work.
    """
    name = f"{function.__module__}.{function.__qualname__}"

    @wraps(function)
    def remembered(owner: Any, *key: Any) -> Any:
        try:
            store = owner.__dict__[name]
        except KeyError:
            store = owner.__dict__[name] = {}
        value = store.get(key, _ABSENT)
        if value is _ABSENT:
            value = function(owner, *key)
            if len(store) >= MOST_KEPT:
                store.clear()
            store[key] = value
        return value

    return cast(Function, remembered)
