"""A worker process: answers pickled calls on standard input until that closes."""

import gc
import os
import pickle


def spare_collector() -> None:
    """Jobs make many small objects and few cycles, so collecting them often is a waste of time.

    Only for a process of our own: a program that imports the package keeps its settings.
    """
    gc.set_threshold(100_000)


def serve() -> None:
    spare_collector()
    calls, answers = os.fdopen(0, "rb"), os.fdopen(os.dup(1), "wb")
    # Whatever an engine prints must not fall among the answers.
    os.dup2(2, 1)
    try:
        while True:
            call = pickle.load(calls)
            pickle.dump(_answer(call), answers, pickle.HIGHEST_PROTOCOL)
            answers.flush()
    except (EOFError, OSError, pickle.UnpicklingError):
        # The parent is done, or gone. There is nothing to save, and engines are slow to unload.
        os._exit(0)


def _answer(call: bytes) -> tuple[object, Exception | None]:
    try:
        function, arguments = pickle.loads(call)
        return function(*arguments), None
    except Exception as error:
        import traceback

        trace = traceback.format_exc()
        try:
            error = pickle.loads(pickle.dumps(error))
        except Exception:
            error = RuntimeError(repr(error))
        error.add_note(trace)
        return None, error
