"""Reads cheques: finds each on its page, cuts out its fields, and asks the experts."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal

from recognizers.decision.positive_pay import with_verified_name
from recognizers.detection.ink_line import InkLine
from recognizers.errors import ConfigurationError
from recognizers.experts.base import Question
from recognizers.experts.lessons import LEARNABLE, AlignedWord, Lesson
from recognizers.flow.panel import ExpertPanel, PanelAnswer
from recognizers.forensics.pen_features import colour_depth
from recognizers.grammars.legal.language import Language
from recognizers.grammars.scripts import script_of
from recognizers.imaging.baseline import baseline_of
from recognizers.imaging.ink import to_grey
from recognizers.inspection.field_inspection import Inspection
from recognizers.inspection.preprocessing import Preprocessing, ink_transform_of, on_cheque, on_crop
from recognizers.model.geometry import Box, Image
from recognizers.model.learned import Learned
from recognizers.model.records import AMOUNTS, CHEQUE_FIELDS, ChequeReading, Field, FieldReading
from recognizers.model.templates import Knowledge
from recognizers.model.trace import Layer, Polyline, Trace, mapped
from recognizers.pipeline.cascade import read_fields
from recognizers.pipeline.located_cheque import FieldCut, LocatedCheque, box_around
from recognizers.pipeline.locator import ChequeLocator, CodeLineReading, lines_in_crop
from recognizers.profile import Profile


class Reader:
    """Reads the cheques of one profile. One reader may serve many threads, each using one core.

    Parameters
    ----------
    profile : Profile
        The country's grammars and rules, from `load_profile`.
    expert : str, optional
        The name of one expert that is to read, alone, the fields that it can.
    today : datetime.date, optional
        The business date, by default today's. It settles the century of a two-digit year.
    knowledge : Knowledge, optional
        The site's templates and signatures.
    learned : Learned, optional
        What `recognizers.learning.learn` has fitted for the site.
    bank_layouts : bool, default True
        If false, every cheque is read as if its bank had no layout.

    Examples
    --------
    >>> from decimal import Decimal
    >>> from recognizers import load_profile
    >>> from recognizers.specimens import Specimen, render
    >>> page = render(Specimen(Decimal(270000), date(2026, 3, 2)))
    >>> reader = Reader(load_profile("india"))
    >>> reading = reader.read_cheque(page)
    >>> reading.fields[Field.LEGAL_AMOUNT].best.value
    '270000.00'
    >>> [each.label for each in reader.align(page, reading, Decimal(270000))][:2]
    ['two', 'lakh']
    """

    def __init__(
        self,
        profile: Profile,
        expert: str | None = None,
        *,
        today: date | None = None,
        knowledge: Knowledge | None = None,
        learned: Learned | None = None,
        bank_layouts: bool = True,
    ) -> None:
        self._profile = profile
        self._panel = ExpertPanel(profile, expert, today or date.today(), knowledge, learned)
        self._locator = ChequeLocator(profile, self._panel, bank_layouts)

    def read_cheque(
        self, page: Image, trace: bool = False, account: str | None = None
    ) -> ChequeReading:
        """Read the cheque on a page, or the topmost if there are several.

        Parameters
        ----------
        page : numpy.ndarray
            An 8-bit scan or photograph, RGB or grey, at any angle and resolution.
        trace : bool, default False
            Whether to keep the shapes that the experts saw, for drawing.
        account : str, optional
            The account whose holder wrote it, which by default is the one in the code line.

        Raises
        ------
        NotAChequeError
            If the page holds no cheque.
        """
        return self._read(page, *self._locator.find(to_grey(page))[0], trace, account)

    def read_cheques(
        self, page: Image, trace: bool = False, account: str | None = None
    ) -> tuple[ChequeReading, ...]:
        """Read every cheque on a page, from the top down. The parameters are `read_cheque`'s."""
        found = self._locator.find(to_grey(page))
        return tuple(self._read(page, cheque, line, trace, account) for cheque, line in found)

    def read_as_cheque(self, page: Image, trace: bool = False) -> ChequeReading:
        """Read a page that a person says is a cheque, though `read_cheque` finds none on it."""
        return self._read(page, *self._locator.assume(to_grey(page)), trace, None)

    def read_again(
        self, page: Image, reading: ChequeReading, account: str | None, trace: bool = False
    ) -> ChequeReading:
        """Read the cheque of an earlier reading again, as written by another account's holder."""
        cheque = self._locator.find_again(to_grey(page), reading)
        code_line = self._locator.code_line_at(cheque.sheet, reading.fields[Field.MICR].box)
        return self._read(page, cheque, code_line, trace, account)

    def _read(
        self,
        page: Image,
        cheque: LocatedCheque,
        code_line: CodeLineReading,
        trace: bool,
        account: str | None,
    ) -> ChequeReading:
        # The checks load ONNX Runtime, which a window that only shows readings does not need.
        from recognizers.pipeline.examination import Examination

        sheet = cheque.sheet
        account = account or (code_line.parsed.account if code_line.parsed else None)
        code_band = box_around(code_line.lines) or code_line.band
        micr_box = sheet.box_on_page(code_band)
        fields = {Field.MICR: self._reading(Field.MICR, micr_box, PanelAnswer(code_line.opinion))}

        def ask(field: Field, lines: FieldCut, language: str | None) -> PanelAnswer:
            inks = [line.ink for line in lines]
            return self._panel.ask(field, inks, account, trace=trace, language=language)

        written, depth = read_fields(cheque, ask, self._profile.thresholds), colour_depth(page)
        readers = self._locator.text_finder.vocabulary, self._panel.transcribe
        examination = Examination(page, depth, cheque, written, code_band, self._profile, *readers)
        findings = examination.findings()
        for field, found in written.items():
            box = sheet.box_on_page(box_around(found.lines) or cheque.expected(field))
            shapes = _trace(cheque, field, found.lines, found.answer) if trace else ()
            read = self._reading(field, box, found.answer, shapes)
            fields[field] = replace(
                read, second_amount=found.second_amount, findings=findings.get(field, ())
            )
        ordered = {field: fields[field] for field in CHEQUE_FIELDS}
        layout = cheque.layout_name
        reading = ChequeReading(
            self._profile.name, layout, sheet.placement, ordered, account, colour_depth=depth
        )
        return self._ranked(cheque, reading)

    def read_field(
        self, image: Image, field: Field, among: Sequence[str] = (), account: str | None = None
    ) -> FieldReading:
        """Read a crop of one field. A code line is read as printed, whatever its structure.

        Parameters
        ----------
        image : numpy.ndarray
            An 8-bit crop, RGB or grey.
        field : Field
            What the crop shows.
        among : sequence of str, optional
            The only values to rank.
        account : str, optional
            The account whose templates or signatures to compare with.
        """
        field = Field(field)
        self._panel.check(field, among)
        lines, zoom = lines_in_crop(to_grey(image), field, self._profile.code_line.font)
        inks = [line.ink for line in lines]
        if field is Field.MICR:
            answer = PanelAnswer(self._panel.as_printed(inks, among))
        else:
            answer = self._panel.ask(field, inks, account, among)
        height, width = image.shape[:2]
        inked = box_around(lines)
        box = inked.scaled(1 / zoom) if inked else Box(0, 0, width, height)
        return self._reading(field, box.clipped(width, height), answer)

    def reread(
        self, page: Image, reading: ChequeReading, field: Field, box: Box, trace: bool = False
    ) -> ChequeReading:
        """Return the reading with one field read again from a box in the upright page."""
        cheque = self._locator.find_again(to_grey(page), reading)
        lines, language = cheque.lines_in(box, field), _language_of(reading)
        inks = [line.ink for line in lines]
        answer = self._panel.ask(field, inks, reading.account, trace=trace, language=language)
        shapes = _trace(cheque, field, lines, answer) if trace else ()
        again = self._reading(field, box, answer, shapes)
        again = replace(again, findings=reading.fields[field].findings)
        return self._ranked(cheque, replace(reading, fields={**reading.fields, field: again}))

    def verify_payee(
        self, page: Image, reading: ChequeReading, names: Sequence[str]
    ) -> ChequeReading:
        """Return the reading with one of these names as its payee, if the ink bears that out.

        Otherwise the reading is unchanged. A name is not borne out if words were added to it.
        """
        from recognizers.experts.neural.name_verification import NameVerifier

        payee = reading.fields[Field.PAYEE]
        if not names:
            return reading
        cheque = self._locator.find_again(to_grey(page), reading)
        if not (lines := cheque.lines_read(reading, Field.PAYEE)):
            return reading
        inks = [line.ink for line in lines]
        verifiers = {script: NameVerifier(inks, script) for script in set(map(script_of, names))}
        scores = {name: verifiers[script_of(name)].score(name) for name in names}
        payee = with_verified_name(payee, scores)
        return replace(reading, fields={**reading.fields, Field.PAYEE: payee})

    def inspect(
        self,
        page: Image,
        reading: ChequeReading,
        field: Field,
        box: Box | None = None,
        marks: Trace = (),
    ) -> Inspection:
        """Return every stage of the reading of one field, for a researcher to look at.

        Parameters
        ----------
        page, reading
            A page, and the reading that was made of it.
        field : Field
            The field to inspect.
        box : Box, optional
            A box in the upright page that takes the place of the field's own.
        marks : tuple of Polyline, optional
            Baselines, word cuts and digit cuts, in the upright page, that the experts must use.
        """
        finding = on_cheque(self._locator, page, reading, field, box)
        return self._inspection(finding, field, reading.account, _language_of(reading), (), marks)

    def inspect_crop(
        self,
        image: Image,
        field: Field,
        among: Sequence[str] = (),
        account: str | None = None,
        box: Box | None = None,
        marks: Trace = (),
    ) -> Inspection:
        """Return every stage of the reading of a crop. See `inspect` and `read_field`."""
        self._panel.check(field, among)
        finding = on_crop(image, field, self._profile.code_line.font, box)
        return self._inspection(finding, field, account, None, among, marks, as_printed=True)

    def align(
        self, page: Image, reading: ChequeReading, amount: Decimal
    ) -> tuple[AlignedWord, ...]:
        """Cut the words of a confirmed amount out of the cheque, leaving out those in doubt."""
        cheque = self._locator.find_again(to_grey(page), reading)
        return self._aligned(cheque.lines_read(reading, Field.LEGAL_AMOUNT), amount, reading)

    def align_crop(self, image: Image, amount: Decimal) -> tuple[AlignedWord, ...]:
        """Cut the words of a known amount out of a crop of the legal amount."""
        return self._aligned(lines_in_crop(to_grey(image), Field.LEGAL_AMOUNT)[0], amount, None)

    def lessons(
        self, page: Image, reading: ChequeReading, values: Mapping[Field, str]
    ) -> tuple[Lesson, ...]:
        """Return the training examples for `learn` that a cheque's confirmed values give."""
        cheque = self._locator.find_again(to_grey(page), reading)
        found = (
            self._lesson(field, cheque.lines_read(reading, field), value, reading)
            for field, value in values.items()
        )
        return tuple(lesson for lesson in found if lesson)

    def lesson(self, image: Image, field: Field, value: str) -> Lesson | None:
        """Return a labelled crop as a training example for `learn`, or None if it is blank.

        Figures that are labelled without a decimal point are their digits alone, wherever the marks
        are.
        """
        return self._lesson(field, lines_in_crop(to_grey(image), field)[0], value, None)

    def _inspection(
        self,
        finding: Preprocessing,
        field: Field,
        account: str | None,
        language: str | None,
        among: Sequence[str],
        marks: Trace,
        as_printed: bool = False,
    ) -> Inspection:
        panel, inks = self._panel, finding.inks
        asked = panel.questions(field, inks, account, language) if inks else []
        if asked and as_printed and field is Field.MICR:
            asked = [(panel.about_print(inks), None)]
        if len(asked) > 1:
            language = language or getattr(panel.ask(field, inks, account).language, "name", None)
            asked.sort(key=lambda pair: bool(pair[1] and pair[1].name != language))
        asked = [(replace(question, among=among), each) for question, each in asked]
        wiring = panel.wiring(asked[0][0] if asked else Question(field, (), None))
        return Inspection(wiring, asked, finding, marks)

    def _reading(
        self, field: Field, box: Box, answer: PanelAnswer, trace: Trace = ()
    ) -> FieldReading:
        opinion, language = answer.opinion, answer.language.name if answer.language else None
        lists = answer.lists if self._profile.fusion == "borda" and field in AMOUNTS else {}
        return FieldReading(box, opinion.candidates, opinion.malformed, trace, language, lists)

    def _ranked(self, cheque: LocatedCheque, reading: ChequeReading) -> ChequeReading:
        """Return the reading with the Borda rankers' lists, if the profile counts them.

        They stay out of the words' own candidates, which must not be led by what the figures say.
        """
        if self._profile.fusion != "borda":
            return reading
        words, figures = (reading.fields[field] for field in AMOUNTS)
        inks = [line.ink for line in cheque.lines_read(reading, Field.LEGAL_AMOUNT)]
        among = [candidate.value for candidate in figures.candidates]
        rankings = self._panel.rankings(inks, reading.account, words.language, among)
        ranked = replace(words, lists={**words.lists, **rankings})
        return replace(reading, fields={**reading.fields, Field.LEGAL_AMOUNT: ranked})

    def _questions(
        self, field: Field, lines: Sequence[InkLine], value: str, reading: ChequeReading | None
    ) -> list[tuple[Question, Language | None]]:
        self._panel.check(field, [value])
        account, language = (reading.account, _language_of(reading)) if reading else (None, None)
        inks = [line.ink for line in lines]
        return self._panel.questions(field, inks, account, language) if inks else []

    def _aligned(
        self, lines: Sequence[InkLine], amount: Decimal, reading: ChequeReading | None
    ) -> tuple[AlignedWord, ...]:
        from recognizers.learning.alignment import aligned_words

        questions = self._questions(Field.LEGAL_AMOUNT, lines, str(amount), reading)
        return aligned_words(questions, amount)

    def _lesson(
        self, field: Field, lines: Sequence[InkLine], value: str, reading: ChequeReading | None
    ) -> Lesson | None:
        if field not in LEARNABLE:
            raise ConfigurationError(f"only these fields can be learned: {', '.join(LEARNABLE)}")
        questions = self._questions(field, lines, value, reading)
        return Lesson.of([question for question, _ in questions], value) if questions else None


def _language_of(reading: ChequeReading) -> str | None:
    return reading.fields[Field.LEGAL_AMOUNT].language


def _trace(
    cheque: LocatedCheque, field: Field, lines: Sequence[InkLine], answer: PanelAnswer
) -> Trace:
    rules = cheque.form.rules.get(field, ()) if cheque.form else ()
    guidelines = tuple(Polyline(Layer.GUIDELINES, rule.points()) for rule in rules)
    written = lines if field is not Field.SIGNATURE else ()
    ground = ink_transform_of(cheque.sheet, written)
    baselines = [(Polyline(Layer.BASELINES, baseline_of(line.ink)),) for line in written]
    return (
        *mapped(guidelines, cheque.sheet.point_on_page),
        *ground.on_page(baselines),
        *ground.on_page(answer.opinion.traces),
    )
