"""Write labels as PAGE XML of the 2019 schema."""

import datetime as dt
import re
from collections.abc import Iterable, Mapping

from lxml import etree
from lxml.builder import ElementMaker

from recognizers.model.geometry import Box, Point
from recognizers.model.records import Field
from recognizers.model.trace import Layer, Marker, Polyline, Shape
from workstation.files.datasets.labels import LabelledImage

NAMESPACE = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"
MACHINE_READ = "read by machine; a person confirmed the value, and not the spelling"

_E = ElementMaker(namespace=NAMESPACE, nsmap={None: NAMESPACE})
_SCHEMA_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def page_document(image: LabelledImage, made_at: dt.datetime) -> bytes:
    """Return the PAGE XML for one image."""
    time = made_at.astimezone(dt.UTC).isoformat(timespec="seconds")
    facts = {"profile": image.profile, "crop_of": image.crop_of, "account": image.account}
    document = _E.PcGts(
        {_SCHEMA_LOCATION: f"{NAMESPACE} {NAMESPACE}/pagecontent.xsd"},
        _E.Metadata(
            _E.Creator("ChequeDesk"), _E.Created(time), _E.LastChange(time), *_attributes(facts)
        ),
        _E.Page(
            *(_region(image, field) for field in image.fields),
            imageFilename=_text(image.image_name),
            imageWidth=str(image.width),
            imageHeight=str(image.height),
        ),
    )
    return etree.tostring(document, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _region(image: LabelledImage, field: Field) -> etree._Element:
    annotation, corners = image.fields[field], _corners(image.box_of(field))
    baselines = [each for each in annotation.shapes if each.layer is Layer.BASELINES]
    others = [each for each in annotation.shapes if each.layer is not Layer.BASELINES]

    def transcription() -> list[etree._Element]:
        remark = {"comments": MACHINE_READ} if field in image.machine_read else {}
        return [_E.TextEquiv(_E.Unicode(_text(annotation.text)), remark)] if annotation.text else []

    # Editors show only the text of lines. Of two lines, it is not known which has which words.
    lines = (
        _E.TextLine(
            _E.Coords(points=corners),
            *([_E.Baseline(points=_points(baseline.points))] if baseline else []),
            *(transcription() if len(baselines) < 2 else []),
            *(_details(baseline) if baseline else []),
            id=f"{field}_line_{number}",
        )
        for number, baseline in enumerate(baselines or [None], 1)
    )
    marks = (
        _E.CustomRegion(
            _E.Coords(points=_points(shape.points)),
            *_details(shape),
            id=f"{field}_mark_{number}",
            type=shape.layer.value,
        )
        for number, shape in enumerate(others, 1)
    )
    return _E.TextRegion(
        _E.Coords(points=corners),
        *_attributes({"value": image.values.get(field)}),
        *marks,
        *lines,
        *transcription(),
        id=field.value,
        custom=f"structure {{type:{field};}}",
    )


def _details(shape: Shape) -> list[etree._Element]:
    label = None if isinstance(shape, Polyline) else shape.label
    form = "marker" if isinstance(shape, Marker) else None
    return _attributes({"shape": form, "kind": shape.kind, "label": label})


def _attributes(values: Mapping[str, str | None]) -> list[etree._Element]:
    given = [
        _E.UserAttribute(name=name, value=_text(text)) for name, text in values.items() if text
    ]
    return [_E.UserDefined(*given)] if given else []


def _corners(box: Box) -> str:
    left, top, right, bottom = box.x, box.y, box.right, box.bottom
    return _points(((left, top), (right, top), (right, bottom), (left, bottom)))


def _points(points: Iterable[Point]) -> str:
    """Format points as the schema requires: whole, not negative, and at least two."""
    pairs = [f"{max(round(x), 0)},{max(round(y), 0)}" for x, y in points]
    return " ".join(pairs if len(pairs) > 1 else 2 * pairs)


def _text(text: str) -> str:
    return _NOT_XML.sub("\N{REPLACEMENT CHARACTER}", text)
