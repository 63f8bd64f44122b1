"""Convert readings and annotations to and from the JSON documents that are stored.

Every later release must be able to read these documents, so no key may be renamed.
"""

import datetime as dt
import json
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import Any

from recognizers.model.annotations import Annotation, Annotations
from recognizers.model.findings import ColourDepth, FindingKind, InkFinding
from recognizers.model.geometry import Box, Placement, Point
from recognizers.model.issued import Expectation, IssuedCheque
from recognizers.model.records import (
    Candidate,
    ChequeReading,
    Decision,
    Field,
    FieldReading,
    Reason,
    ReasonCode,
    StatedValues,
)
from recognizers.model.trace import Layer, Marker, Polyline, Shape, Span
from workstation.keying.entry import from_minor_units, minor_units

Document = dict[str, Any]

_SHAPES: dict[str, type[Shape]] = {"polyline": Polyline, "marker": Marker, "span": Span}
_SHAPE_TEXTS = ("kind", "label")


def dump_reading(reading: ChequeReading, decision: Decision) -> str:
    """Serialize a reading and its decision as JSON."""
    document = {
        "profile": reading.profile,
        "layout": reading.layout,
        "account": reading.account,
        "placement": _dump_placement(reading.placement),
        "fields": {field.value: _dump_field(each) for field, each in reading.fields.items()},
        **({"stated": _dump_stated(reading.stated)} if reading.stated else {}),
        **({"colour_depth": reading.colour_depth.value} if reading.colour_depth else {}),
        "decision": {
            "amount_minor": minor_units(decision.amount),
            "amount_accepted": bool(decision.amount_accepted),
            "reasons": _dump_reasons(decision.reasons),
            **({"warnings": _dump_reasons(decision.warnings)} if decision.warnings else {}),
            **({} if decision.risk is None else {"risk": float(decision.risk)}),
            **({"expected": _dump_expected(decision.expected)} if decision.expected else {}),
        },
    }
    return json.dumps(document, ensure_ascii=False, separators=(",", ":"))


@lru_cache(maxsize=4)
def load_reading(text: str) -> tuple[ChequeReading, Decision]:
    """Parse a reading and its decision from the JSON that any release has stored."""
    document = json.loads(text)
    decision = document["decision"]
    reading = ChequeReading(
        profile=document["profile"],
        layout=document["layout"],
        placement=_load_placement(document["placement"]),
        fields={Field(name): _load_field(each) for name, each in document["fields"].items()},
        account=document.get("account"),
        stated=_load_stated(document["stated"]) if "stated" in document else None,
        colour_depth=ColourDepth(depth) if (depth := document.get("colour_depth")) else None,
    )
    return reading, Decision(
        amount=from_minor_units(decision["amount_minor"]),
        amount_accepted=decision["amount_accepted"],
        reasons=_load_reasons(decision["reasons"]),
        warnings=_load_reasons(decision.get("warnings", ())),
        risk=decision.get("risk"),
        expected=_load_expected(decision.get("expected", {})),
    )


def dump_annotations(annotations: Annotations) -> str:
    """Serialize a page's annotations as JSON."""
    fields = {
        field.value: {
            "box": each.box and _dump_box(each.box),
            "text": each.text,
            "shapes": [_dump_shape(shape) for shape in each.shapes],
        }
        for field, each in annotations.fields.items()
    }
    placement = annotations.placement and _dump_placement(annotations.placement)
    document = {"placement": placement, "fields": fields}
    return json.dumps(document, ensure_ascii=False, separators=(",", ":"))


def load_annotations(text: str) -> Annotations:
    """Parse a page's annotations from their stored JSON."""
    document = json.loads(text)
    fields = {
        Field(name): Annotation(
            each["box"] and Box(*each["box"]),
            each["text"],
            tuple(_load_shape(shape) for shape in each["shapes"]),
        )
        for name, each in document["fields"].items()
    }
    return Annotations(fields, document["placement"] and _load_placement(document["placement"]))


def _dump_placement(placement: Placement) -> Document:
    return {
        "matrix": [float(number) for number in placement.matrix],
        "width": int(placement.width),
        "height": int(placement.height),
        "cheque": _dump_box(placement.cheque),
        **({} if placement.predates_rescaling else {"rescaled": True}),
    }


def _load_placement(document: Document) -> Placement:
    matrix, cheque = tuple(document["matrix"]), Box(*document["cheque"])
    return Placement(
        matrix, document["width"], document["height"], cheque, "rescaled" not in document
    )


def _dump_stated(stated: StatedValues) -> Document:
    return {
        "amount_minor": minor_units(stated.amount),
        "code_line": stated.code_line,
        "image": stated.has_image,
        "return_code": stated.return_code,
    }


def _load_stated(document: Document) -> StatedValues:
    amount = Decimal(document["amount_minor"]).scaleb(-2)
    return StatedValues(amount, document["code_line"], document["image"], document["return_code"])


def _dump_expected(expected: Expectation) -> Document:
    document: Document = {"unlisted": expected.is_unlisted, "batch_payee": expected.batch_payee}
    if issued := expected.issued:
        document["issued"] = {
            "amount_minor": minor_units(issued.amount),
            "payee": issued.payee,
            "date": issued.date.isoformat() if issued.date else None,
            "void": issued.is_void,
        }
    return document


def _load_expected(document: Document) -> Expectation:
    issued = None
    if listed := document.get("issued"):
        date = dt.date.fromisoformat(listed["date"]) if listed["date"] else None
        amount = from_minor_units(listed["amount_minor"])
        issued = IssuedCheque(amount, listed["payee"], date, listed["void"])
    return Expectation(issued, document.get("unlisted", False), document.get("batch_payee"))


def _dump_finding(finding: InkFinding) -> Document:
    regions = [_dump_points(region) for region in finding.regions]
    return {"kind": finding.kind.value, "regions": regions, "text": finding.text}


def _load_finding(document: Document) -> InkFinding:
    regions = tuple(tuple((x, y) for x, y in region) for region in document["regions"])
    return InkFinding(FindingKind(document["kind"]), regions, document["text"])


def _dump_points(points: Iterable[Point]) -> list[list[float]]:
    return [[round(float(x), 1), round(float(y), 1)] for x, y in points]


def _dump_box(box: Box) -> list[int]:
    return [int(box.x), int(box.y), int(box.width), int(box.height)]


def _dump_reasons(reasons: Iterable[Reason]) -> list[Document]:
    return [{"code": reason.code.value, "field": reason.field.value} for reason in reasons]


def _load_reasons(documents: Iterable[Document]) -> tuple[Reason, ...]:
    return tuple(Reason(ReasonCode(each["code"]), Field(each["field"])) for each in documents)


def _dump_candidates(candidates: Iterable[Candidate]) -> list[Document]:
    return [
        {"value": each.value, "text": each.text, "score": float(each.score)} for each in candidates
    ]


def _load_candidates(documents: Iterable[Document]) -> tuple[Candidate, ...]:
    return tuple(Candidate(each["value"], each["text"], each["score"]) for each in documents)


def _dump_field(reading: FieldReading) -> Document:
    second = reading.second_amount
    lists = {expert: _dump_candidates(each) for expert, each in reading.lists.items()}
    return {
        "box": _dump_box(reading.box),
        "candidates": _dump_candidates(reading.candidates),
        "malformed": reading.malformed,
        "language": reading.language,
        "trace": [_dump_shape(shape) for shape in reading.trace],
        **({"lists": lists} if lists else {}),
        **({"second_amount": _dump_candidates([second])[0]} if second else {}),
        **({"findings": list(map(_dump_finding, reading.findings))} if reading.findings else {}),
    }


def _load_field(document: Document) -> FieldReading:
    second = document.get("second_amount")
    return FieldReading(
        box=Box(*document["box"]),
        candidates=_load_candidates(document["candidates"]),
        malformed=document["malformed"],
        trace=tuple(_load_shape(shape) for shape in document["trace"]),
        language=document.get("language"),
        lists={name: _load_candidates(each) for name, each in document.get("lists", {}).items()},
        second_amount=_load_candidates([second])[0] if second else None,
        findings=tuple(map(_load_finding, document.get("findings", ()))),
    )


def _dump_shape(shape: Shape) -> Document:
    name = next(name for name, kind in _SHAPES.items() if isinstance(shape, kind))
    points = _dump_points(shape.points)
    texts = {key: text for key in _SHAPE_TEXTS if (text := getattr(shape, key, ""))}
    return {"shape": name, "layer": shape.layer.value, "points": points, **texts}


def _load_shape(document: Document) -> Shape:
    points: Any = tuple((x, y) for x, y in document["points"])
    texts = {key: document[key] for key in _SHAPE_TEXTS if key in document}
    return _SHAPES[document["shape"]](Layer(document["layer"]), points, **texts)
