"""What all rule-file models share.

They are plain dataclasses that pydantic validates, so that a start from the cache need not import it.
"""

from typing import Annotated, Any, ClassVar

Text = Annotated[dict[str, str], "by language"]
"""Words by language. The annotation lets `rules check` tell these from other mappings."""
Steps = tuple[str | int, ...]
"""The keys and list positions that lead to something in a file."""


class Model:
    __pydantic_config__: ClassVar[Any] = {
        "extra": "forbid",
        "use_attribute_docstrings": True,
        "allow_inf_nan": False,
    }
    by_name: ClassVar[dict[str, type["Model"]]] = {}

    def __init_subclass__(cls) -> None:
        Model.by_name[cls.__name__] = cls
