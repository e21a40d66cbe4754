"""Read XML into elements that know their line numbers. Entities are refused and never expanded."""

import io
from dataclasses import dataclass, field
from pathlib import Path
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl, Locator

from defusedxml import DefusedXmlException, sax

from checker.inputs.documents import MAX_NESTING
from checker.inputs.text import read_bytes
from checker.problems import InputError, Location, Problem

MAX_ELEMENTS = 300_000


@dataclass(eq=False, slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    location: Location
    children: list["Element"] = field(default_factory=list)
    text: list[str] = field(default_factory=list)


class _ElementBuilder(ContentHandler):
    def __init__(self, file: str) -> None:
        super().__init__()
        self.file = file
        self.locator = Locator()
        self.count = 0
        self.open = [Element("", {}, Location(file))]

    @property
    def location(self) -> Location:
        return Location(self.file, max(self.locator.getLineNumber() or 0, 0))

    def setDocumentLocator(self, locator: Locator) -> None:
        self.locator = locator

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        if len(self.open) > MAX_NESTING:
            raise InputError(
                Problem(self.location, f"is nested more than {MAX_NESTING} levels deep")
            )
        self.count += 1
        if self.count > MAX_ELEMENTS:
            raise InputError(Problem(self.location, f"holds more than {MAX_ELEMENTS:,} elements"))
        element = Element(name, dict(attrs.items()), self.location)
        self.open[-1].children.append(element)
        self.open.append(element)

    def endElement(self, name: str) -> None:
        self.open.pop()

    def characters(self, content: str) -> None:
        self.open[-1].text.append(content)


def read_xml(path: Path) -> Element:
    """Return the root element of an XML file. Raise InputError if the file cannot be read."""
    builder = _ElementBuilder(str(path))
    try:
        sax.parse(io.BytesIO(read_bytes(path)), builder)
    except SAXParseException as error:
        location = Location(str(path), error.getLineNumber() or 0)
        raise InputError(Problem(location, f"is not valid XML: {error.getMessage()}")) from None
    except DefusedXmlException:
        raise InputError(
            Problem(builder.location, "declares or fetches an entity; write its text out instead")
        ) from None
    except (LookupError, ValueError) as error:
        raise InputError(
            Problem(builder.location, f"cannot be decoded: {error}; save it as UTF-8")
        ) from None
    return builder.open[0].children[0]
