"""Large biological networks as pictures that can be read, in a notebook. Start with `show`."""

from importlib.metadata import version

from ._channel import NoAnswerError, ViewerError
from ._viewer import Viewer, show

__all__ = ["NoAnswerError", "Viewer", "ViewerError", "show"]
__version__ = version("gingham")
