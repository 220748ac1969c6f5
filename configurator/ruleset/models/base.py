"""What all rule-file models share.

They are dataclasses that pydantic validates, so that a start from the cache need not import it. Their
methods stand here once: generating them for each model would take a tenth of a start.
"""

from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field
from typing import Annotated, Any, ClassVar, dataclass_transform

Text = Annotated[dict[str, str], "by language"]
"""Words by language. The annotation lets `rules check` tell these from other mappings."""
Steps = tuple[str | int, ...]
"""The keys and list positions that lead to something in a file."""


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(field,))
class Model:
    __pydantic_config__: ClassVar[Any] = {
        "extra": "forbid",
        "use_attribute_docstrings": True,
        "allow_inf_nan": False,
    }
    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]
    by_name: ClassVar[dict[str, type["Model"]]] = {}

    def __init_subclass__(cls) -> None:
        Model.by_name[cls.__name__] = cls
        dataclass(cls, init=False, repr=False, eq=False, kw_only=True)

    def __init__(self, /, **given: Any) -> None:
        if [*given] == [*self.__dataclass_fields__]:  # as all are that come from the cache
            vars(self).update(given)
            return
        for item in self.__dataclass_fields__.values():
            if item.name in given:
                vars(self)[item.name] = given.pop(item.name)
            elif item.default is not MISSING:
                vars(self)[item.name] = item.default
            elif item.default_factory is not MISSING:
                vars(self)[item.name] = item.default_factory()
            else:
                raise TypeError(f"{type(self).__name__} needs '{item.name}'")
        if given:
            raise TypeError(f"{type(self).__name__} has no '{next(iter(given))}'")

    def __setattr__(self, name: str, value: object) -> None:
        raise FrozenInstanceError(name)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __hash__(self) -> int:
        return hash(tuple(vars(self).values()))

    def __repr__(self) -> str:
        return (
            f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in vars(self).items())})"
        )
