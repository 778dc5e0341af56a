import pytest
import translations

from pit_scheduler.provider.translation import read_catalogue, use_language
from pit_scheduler.solver.model.common.language import tr

HINT = "see `Translations` in docs/development.md"


@pytest.fixture(scope="module")
def messages():
    return translations.source_messages()


@pytest.fixture
def project(tmp_path):
    for folder in ("solver", "i18n"):
        (tmp_path / folder).mkdir()
    (tmp_path / "solver/a.py").write_text(
        'lambda: tr("Row {row:,} " "is <b>bad</b>.\\n& so", row=1)'
    )
    (tmp_path / "solver/page.html").write_text('<h1>{{ tr("Bench {toe}", toe=3) | upper }}</h1>')
    return tmp_path


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_the_catalogue_keeps_up_with_the_source(language, messages):
    assert translations.behind(translations.read(language), messages) == [], HINT


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_every_translation_keeps_its_places(language):
    assert translations.unsound(translations.read(language)) == [], HINT


@pytest.mark.parametrize(
    ("locale", "expected"),
    [("es", "Instalar"), ("es_CL", "Instalar"), ("pt_BR", "Instalar"), ("de", "Install")],
)
def test_the_locale_chooses_the_language(locale, expected):
    stop = {"es": "Detener", "pt": "Parar", "de": "Stop"}[locale[:2]]
    try:
        use_language(locale)
        assert (tr("Install"), tr("Stop")) == (expected, stop)
    finally:
        use_language("en")


def test_a_merged_translation_reaches_the_plugin_and_a_broken_one_does_not(project):
    row, bench = "Row {row:,} is <b>bad</b>.\n& so", "Bench {toe}"
    good = "La fila {row:,} está <b>mal</b>.\n& así"
    faults = translations.merge("es", {row: good, bench: "Banco {pata}", "Gone": "Ido"}, project)
    assert len(faults) == 2
    assert read_catalogue(translations.catalogue_path("es", project)) == {row: good}
    catalogue = translations.read("es", project)
    assert catalogue == {row: good, bench: ""}
    assert translations.behind(catalogue, {bench: ""}) == [
        f"no translation: {bench!r}",
        f"no longer used: {row!r}",
    ]


@pytest.mark.parametrize("translation", ["<b>{n}</b>", "<b>{n:.1f</b>", "<b>n</b>", "{n:.1f}"])
def test_a_translation_that_changes_a_place_or_a_tag_is_unsound(translation):
    assert translations.unsound({"<b>{n:.1f}</b>": translation})


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("b.py", 'lambda: tr(f"Row {row}")'),
        ("b.py", "lambda: tr(message)"),
        ("b.py", 'lambda: tr("Row " + row)'),
        ("b.py", 'lambda: tr("Row {row}", line=1)'),
        ("b.py", 'TITLE = tr("Too early")'),
        ("b.html", "{{ tr(heading) }}"),
    ],
)
def test_a_call_that_cannot_be_translated_is_named(project, name, text):
    (project / "solver" / name).write_text(f"\n{text}")
    with pytest.raises(translations.TranslationError, match=f"solver/{name}:2"):
        translations.source_messages(project)


@pytest.mark.parametrize(("locale", "gap"), [("es", "\u00a0"), ("pt_BR", "\u00a0"), ("en", ",")])
def test_thousands_are_never_grouped_by_the_readers_decimal_mark(locale, gap):
    try:
        use_language(locale)
        assert tr("{name}: {tonnes:,.1f}", name="a,b", tonnes=1250.5) == f"a,b: 1{gap}250.5"
    finally:
        use_language("en")
