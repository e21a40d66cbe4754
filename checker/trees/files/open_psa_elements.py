"""Read the elements of an Open-PSA file, check them, and look up the definitions that they refer to.

Each element knows its line number. Entities are refused and never expanded.
"""

import io
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import TypeVar
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl, Locator

from defusedxml import DefusedXmlException, sax

from checker import shipped
from checker.inputs.documents import MAX_NESTING, read_document
from checker.inputs.text import read_bytes
from checker.problems import InputError, InvalidValue, Location, Problem, Problems, suggestion

MAX_ELEMENTS = 300_000
T = TypeVar("T")

# These elements only describe their parent. They do not change the model.
ANNOTATIONS = ("label", "attributes")
ROOTS = ("opsa-mef", "open-psa")

# What the reader supports of each element, by its tag.
_SUPPORTED = {
    tag.text: group
    for group in read_document(shipped.STANDARDS / "schemas" / "open-psa.yaml", Problems()).items
    for tag in group["elements"].items
}
# Looking for a likely name among more than this many would make a refusal slow.
_MAX_NAMES_TO_SEARCH = 5_000


@dataclass(eq=False, slots=True)
class Element:
    """An XML element. Each method raises `InputError` at its line if it is not as expected."""

    tag: str
    attributes: dict[str, str]
    location: Location
    children: list["Element"] = field(default_factory=list)
    text: list[str] = field(default_factory=list)

    def error(self, message: str) -> InputError:
        return InputError(Problem(self.location, message))

    def unsupported(self) -> InputError:
        return self.error(f"<{self.tag}> is not supported here, so the model cannot be read")

    def content(self) -> list["Element"]:
        """Return the children that are not annotations."""
        return [child for child in self.children if child.tag not in ANNOTATIONS]

    def required_content(self, count: int | None = None) -> list["Element"]:
        """Return the `content`, which must be `count` elements, or at least one if `count` is None."""
        children = self.content()
        if not children or (count is not None and len(children) != count):
            wanted = "at least 1" if count is None else count
            raise self.error(f"<{self.tag}> holds {len(children)} elements; expected {wanted}")
        return children

    def only_child(self) -> "Element":
        return self.required_content(1)[0]

    def children_named(self, tag: str) -> list["Element"]:
        """Return the `required_content`, which must all have this tag."""
        children = self.required_content()
        for child in children:
            if child.tag != tag:
                raise child.error(f"<{self.tag}> holds <{child.tag}>; expected <{tag}>")
        return children

    def choice(self, name: str, choices: Mapping[str, T], default: T) -> T:
        """Return the meaning of an attribute that may be left out."""
        text = self.attributes.get(name)
        if text is None:
            return default
        if text.strip() not in choices:
            raise self.error(f'"{text}" is not a {name} here{suggestion(text, choices)}')
        return choices[text.strip()]

    def boolean(self) -> bool:
        if self.tag != "constant":
            raise self.unsupported()
        return bool(self.number("value"))

    def attribute(self, name: str) -> str:
        """Return the text of an attribute that must be present."""
        text = self.attributes.get(name, "").strip()
        if not text:
            raise self.error(f'<{self.tag}> needs the attribute "{name}"')
        return text

    def number(self, name: str) -> float:
        """Return an attribute as a finite number. "true" is 1 and "false" is 0."""
        text = self.attribute(name)
        try:
            number = float({"true": "1", "false": "0"}.get(text, text))
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            raise self.error(f'<{self.tag}>: "{text}" is not a number')
        if self.tag in ("constant", "bool") and number not in (0, 1):
            raise self.error(f'<{self.tag}>: "{text}" is neither true nor false')
        return number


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

    def error(self, message: str) -> InputError:
        return InputError(Problem(self.location, message))

    def setDocumentLocator(self, locator: Locator) -> None:
        self.locator = locator

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        if len(self.open) > MAX_NESTING:
            raise self.error(f"is nested more than {MAX_NESTING} levels deep")
        self.count += 1
        if self.count > MAX_ELEMENTS:
            raise self.error(f"holds more than {MAX_ELEMENTS:,} elements")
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
        raise builder.error("declares or fetches an entity; write its text out instead") from None
    except (LookupError, ValueError) as error:
        raise builder.error(f"cannot be decoded: {error}; save it as UTF-8") from None
    return builder.open[0].children[0]


def check_contents(parent: Element, problems: Problems) -> None:
    """Report each element, attribute or text below `parent` that the reader would not use."""
    for element in parent.content():
        if error := _unused_part(element):
            with problems.at(element.location):
                raise error
        else:
            check_contents(element, problems)


def _unused_part(element: Element) -> InputError | None:
    if element.tag not in _SUPPORTED:
        return element.unsupported()
    supported = _SUPPORTED[element.tag]
    allowed = {name.text for name in supported["attributes"].items}
    for name in element.attributes.keys() - allowed:
        # The attributes of XML itself, and those of another namespace, are no part of the model.
        if ":" not in name and name != "xmlns":
            nearest = suggestion(name, sorted(allowed))
            return element.error(f'<{element.tag}> has no attribute "{name}"{nearest}')
    if text := "".join(element.text).strip():
        return element.error(f'<{element.tag}> cannot hold the text "{text[:40]}"')
    if "empty" in supported and (inside := element.content()):
        return inside[0].unsupported()
    return None


@dataclass(frozen=True)
class OpenPsaDefinition:
    """A defining element. `name` is the full path if it is private, and the plain name if it is public."""

    name: str
    element: Element
    namespace: tuple[str, ...]


class OpenPsaNames:
    """A table of definitions, in which each is found by its full path or by its public name."""

    def __init__(self) -> None:
        self._definitions: dict[str, OpenPsaDefinition] = {}

    def __contains__(self, name: str) -> bool:
        return name in self._definitions

    def add(self, path: str, definition: OpenPsaDefinition) -> None:
        if earlier := self._definitions.get(definition.name) or self._definitions.get(path):
            raise InvalidValue(
                f'"{definition.name}" is already defined at {earlier.element.location}; keep one'
            )
        self._definitions[path] = definition
        self._definitions[definition.name] = definition

    def resolve(self, reference: Element, namespace: tuple[str, ...]) -> OpenPsaDefinition:
        """Return the definition that a reference names, which must be of the reference's own kind."""
        return self.find(reference, namespace, reference.attributes.get("type", reference.tag))

    def find(self, reference: Element, namespace: tuple[str, ...], kind: str) -> OpenPsaDefinition:
        """Return the definition that an element names. One in the same namespace has priority."""
        name = reference.attribute("name")
        found = self._definitions.get(".".join((*namespace, name))) or self._definitions.get(name)
        if found is None:
            nearest = suggestion(name, islice(self._definitions, _MAX_NAMES_TO_SEARCH), 0)
            raise reference.error(f'"{name}" is not defined in these files{nearest}')
        if kind != "event" and found.element.tag.removeprefix("define-") != kind:
            raise reference.error(f'"{name}" is not a {kind}; see {found.element.location}')
        return found
