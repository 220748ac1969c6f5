"""What all rule-file models share.

They are dataclasses that pydantic validates, so that a start from the cache need not import it.
"""

from dataclasses import Field, dataclass, field
from typing import Annotated, Any, ClassVar, dataclass_transform

Text = Annotated[dict[str, str], "by language"]
"""Words by language. The annotation lets `rules check` tell these from other mappings."""
Steps = tuple[str | int, ...]
"""The keys and list positions that lead to something in a file."""


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(field,))
class Model:
    """Makes each subclass a frozen dataclass, and lets the cache find it by its name."""

    __pydantic_config__: ClassVar[Any] = {
        "extra": "forbid",
        "use_attribute_docstrings": True,
        "allow_inf_nan": False,
    }
    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]
    by_name: ClassVar[dict[str, type["Model"]]] = {}

    def __init_subclass__(cls) -> None:
        Model.by_name[cls.__name__] = cls
        dataclass(cls, frozen=True, kw_only=True)
