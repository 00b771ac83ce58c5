"""What every result can do: say why."""

import html
from abc import ABC, abstractmethod


class Explained(ABC):
    @abstractmethod
    def explain(self) -> str:
        """Why the result is what it is, as text."""

    def _repr_html_(self) -> str:
        """A notebook shows the explanation."""
        return f'<pre style="white-space: pre-wrap">{html.escape(self.explain())}</pre>'
