"""Lets a widget hear from the browser while a cell is running.

A kernel handles one message at a time, so the answer to a cell's question would wait behind that
cell. This takes the widget's own messages out of the queue, and leaves all others in their order.
"""

import sys
import threading
from typing import Any


def ipython() -> Any:
    """The running IPython shell, or None."""
    module = sys.modules.get("IPython")
    return module and module.get_ipython()


def can_listen() -> bool:
    """Whether messages can arrive before the calling code returns."""
    is_ipykernel = hasattr(getattr(ipython(), "kernel", None), "shell_stream")
    return is_ipykernel and (_stream() is not None or not _is_main_thread())


def deliver_messages(comm: Any) -> None:
    """Hands the comm those of its messages that are waiting for this thread."""
    stream = _stream()
    if stream is None:
        return
    import zmq

    session = ipython().kernel.session
    usual = stream._recv_callback

    def sort(frames: list[Any]) -> Any:
        _, parts = session.feed_identities(frames, copy=False)
        # A message may be read whole only once, or it counts as a replay.
        peek = session.deserialize(list(parts), content=False, copy=False)
        is_for_a_comm = peek["msg_type"] == "comm_msg"
        if is_for_a_comm and session.unpack(peek["content"])["comm_id"] == comm.comm_id:
            return comm.handle_msg(session.deserialize(parts, copy=False))
        return usual(frames)

    stream.on_recv(sort, copy=False)
    try:
        stream.flush(zmq.POLLIN)
    finally:
        stream.on_recv(usual, copy=False)


def _is_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


def _stream() -> Any:
    """The queue of the calling thread. ipykernel 6 has one, and 7 has one for each subshell."""
    kernel = getattr(ipython(), "kernel", None)
    router = getattr(kernel, "shell_channel_thread", None)
    if not _is_main_thread():
        pair = getattr(threading.current_thread(), "shell_channel_to_subshell", None)
    elif router is not None:
        pair = getattr(router.manager, "_shell_channel_to_main", None)
    else:
        pair = None
    stream = getattr(pair, "to_stream", None)
    if router is None and _is_main_thread():
        stream = getattr(kernel, "shell_stream", None)
    return stream if getattr(stream, "_recv_callback", None) else None
