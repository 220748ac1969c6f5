"""What `Configurator.identify` returns."""

from configurator.advice.sizing import Sized, Sizer
from configurator.engine import Outcome
from configurator.reading.line import Problem
from configurator.results.finding import Finding
from configurator.results.sizing import Sizing
from configurator.text.numbers import for_json


class Identification(Sizing):
    """The products that a measured part may be, likeliest first. Unless there is just one, it asks on."""

    no_answer = "not-identified"

    @property
    def _sizer(self) -> Sizer:
        return self._advisor.identifier

    def _take(self, sized: Sized, application: Outcome) -> None:
        super()._take(sized, application)
        if self._has_questions:
            return
        if len(sized.fitting) > 1:
            question = self._which_of(sized.fitting, application)
            self.findings.append(Finding(question, application, self._renderer))
        elif not (self.candidates or self.rejected):
            remarks = self._remarks(self._advisor.identifier.if_none, "if_none", application)
            self.findings += [Finding(remark, application, self._renderer) for remark in remarks]

    def _which_of(self, candidates: list[Outcome], measured: Outcome) -> Problem:
        each = self._sizer.each or ""
        readings = [{each: candidate.get(each)} for candidate in candidates]
        measurement = self._advisor.identifier.what_to_measure(measured, candidates)
        if measurement is None:
            return Problem("missing-input", (each,), "advice.not-told-apart", {"readings": readings})
        name = measurement.input
        for reading, expected in zip(readings, measurement.expected, strict=True):
            if expected is not None:
                reading[name] = for_json(expected)
        return Problem("missing-input", (name,), "advice.tell-apart", {"input": name, "readings": readings})
